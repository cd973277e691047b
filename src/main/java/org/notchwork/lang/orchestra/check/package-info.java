/** Checks a syntax tree, and lowers it to the typed program. */
@NullMarked
package org.notchwork.lang.orchestra.check;

import org.jspecify.annotations.NullMarked;
