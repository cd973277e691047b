/** Conversions between rates. */
@NullMarked
package org.notchwork.opcode.rate;

import org.jspecify.annotations.NullMarked;
