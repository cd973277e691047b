/**
 * Makes copies of an orchestra that print what their statements compute, and reads what they print.
 * A copy is ordinary Csound, so any program can render it.
 */
@NullMarked
package org.notchwork.cli.crosscheck.probe;

import org.jspecify.annotations.NullMarked;
