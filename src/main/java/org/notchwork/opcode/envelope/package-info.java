/** Envelopes and glides. */
@NullMarked
package org.notchwork.opcode.envelope;

import org.jspecify.annotations.NullMarked;
