/** Starting, stopping and connecting notes; time and triggers. */
@NullMarked
package org.notchwork.opcode.event;

import org.jspecify.annotations.NullMarked;
