/** Mathematical functions. */
@NullMarked
package org.notchwork.opcode.math;

import org.jspecify.annotations.NullMarked;
