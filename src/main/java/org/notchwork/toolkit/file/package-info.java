/** The files that opcodes and GEN routines read, and those that opcodes write. */
@NullMarked
package org.notchwork.toolkit.file;

import org.jspecify.annotations.NullMarked;
