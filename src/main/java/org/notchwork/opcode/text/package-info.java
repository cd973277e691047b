/** Strings and printing. */
@NullMarked
package org.notchwork.opcode.text;

import org.jspecify.annotations.NullMarked;
