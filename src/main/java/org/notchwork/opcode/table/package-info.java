/** Making, reading and writing function tables. */
@NullMarked
package org.notchwork.opcode.table;

import org.jspecify.annotations.NullMarked;
