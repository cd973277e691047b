/** Plucked strings, grains, samplers and physical models. */
@NullMarked
package org.notchwork.opcode.synthesis;

import org.jspecify.annotations.NullMarked;
