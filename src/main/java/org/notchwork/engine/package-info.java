/** Performs a program: instances, scheduling, and the interface that opcodes are written to. */
@NullMarked
package org.notchwork.engine;

import org.jspecify.annotations.NullMarked;
