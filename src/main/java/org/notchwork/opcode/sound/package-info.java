/** Audio output, audio input and sound files. */
@NullMarked
package org.notchwork.opcode.sound;

import org.jspecify.annotations.NullMarked;
