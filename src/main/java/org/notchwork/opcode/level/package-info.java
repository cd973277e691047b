/** Level, dynamics, distortion and panning. */
@NullMarked
package org.notchwork.opcode.level;

import org.jspecify.annotations.NullMarked;
