/** Arrays and their operators. */
@NullMarked
package org.notchwork.opcode.array;

import org.jspecify.annotations.NullMarked;
