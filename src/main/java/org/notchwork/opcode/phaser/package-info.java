/** The two phasers. */
@NullMarked
package org.notchwork.opcode.phaser;

import org.jspecify.annotations.NullMarked;
