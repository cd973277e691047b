/** Reverberators and convolution. */
@NullMarked
package org.notchwork.opcode.reverb;

import org.jspecify.annotations.NullMarked;
