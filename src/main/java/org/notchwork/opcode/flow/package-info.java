/** Assignment, initialisation and the opcodes behind jumps. */
@NullMarked
package org.notchwork.opcode.flow;

import org.jspecify.annotations.NullMarked;
