/** Turns an orchestra's text into a syntax tree. */
@NullMarked
package org.notchwork.lang.orchestra.parse;

import org.jspecify.annotations.NullMarked;
