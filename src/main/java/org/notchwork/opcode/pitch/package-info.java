/** Conversions between notations of pitch. */
@NullMarked
package org.notchwork.opcode.pitch;

import org.jspecify.annotations.NullMarked;
