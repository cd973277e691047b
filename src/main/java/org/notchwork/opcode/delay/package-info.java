/** Delay lines. */
@NullMarked
package org.notchwork.opcode.delay;

import org.jspecify.annotations.NullMarked;
