/** Streams of spectra, from analysis to resynthesis; stretching time, and tracking pitch. */
@NullMarked
package org.notchwork.opcode.spectral;

import org.jspecify.annotations.NullMarked;
