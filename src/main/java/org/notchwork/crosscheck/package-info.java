/** Renders pieces with Notchwork and with real Csound, and compares the two. */
@NullMarked
package org.notchwork.crosscheck;

import org.jspecify.annotations.NullMarked;
