package org.notchwork.dsp.jit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a long loop that the JIT should compile once, and not again inside each caller. The
 * launcher's {@code jvm.options} has a flag for each, and a test gives the list when they differ.
 */
@Target(ElementType.METHOD)
public @interface OutOfLine {}
