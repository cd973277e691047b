/** Renders pieces with Notchwork and with real Csound, and compares the two. */
@NullMarked
package org.notchwork.cli.crosscheck;

import org.jspecify.annotations.NullMarked;
