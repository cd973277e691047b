/**
 * Carries out a plan for one instance. Its loops are long, and are the same for every piece, so the
 * JIT has little to compile.
 */
@NullMarked
package org.notchwork.engine.strip;

import org.jspecify.annotations.NullMarked;
