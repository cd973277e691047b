/** Random numbers and noise. */
@NullMarked
package org.notchwork.opcode.random;

import org.jspecify.annotations.NullMarked;
