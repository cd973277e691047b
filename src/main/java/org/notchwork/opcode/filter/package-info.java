/** Filters. */
@NullMarked
package org.notchwork.opcode.filter;

import org.jspecify.annotations.NullMarked;
