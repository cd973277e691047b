/** Oscillators and other periodic sources. */
@NullMarked
package org.notchwork.opcode.oscillator;

import org.jspecify.annotations.NullMarked;
