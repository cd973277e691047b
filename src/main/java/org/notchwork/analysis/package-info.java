/** Null tests of sound files, and the exact responses and notches of the phasers. */
@NullMarked
package org.notchwork.analysis;

import org.jspecify.annotations.NullMarked;
