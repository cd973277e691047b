/** Channels, global accumulators and the zak space. */
@NullMarked
package org.notchwork.opcode.bus;

import org.jspecify.annotations.NullMarked;
