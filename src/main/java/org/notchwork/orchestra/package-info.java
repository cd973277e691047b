/** The orchestra language: from text to a checked, typed program. */
@NullMarked
package org.notchwork.orchestra;

import org.jspecify.annotations.NullMarked;
