/** Finds an opcode by name among all the families. */
@NullMarked
package org.notchwork.opcode.catalog;

import org.jspecify.annotations.NullMarked;
