/** Opcodes that write stems, logs and tables, and read tables, lines and folders. */
@NullMarked
package org.notchwork.opcode.file;

import org.jspecify.annotations.NullMarked;
