/** The built-in opcodes: one sub-package per family, each with a table of its names. */
@NullMarked
package org.notchwork.opcode;

import org.jspecify.annotations.NullMarked;
