/**
 * A second order for the same instructions: each statement over many periods before the next. Its
 * loops are long, and are the same for every piece, so the JIT has little to compile.
 */
@NullMarked
package org.notchwork.engine.codegen.strip;

import org.jspecify.annotations.NullMarked;
