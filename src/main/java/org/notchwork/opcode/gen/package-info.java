/** The GEN routines, and the store of the tables that they make. */
@NullMarked
package org.notchwork.opcode.gen;

import org.jspecify.annotations.NullMarked;
