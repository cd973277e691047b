/** What every audio loop needs to know of the processor and of the JIT. */
@NullMarked
package org.notchwork.dsp.jit;

import org.jspecify.annotations.NullMarked;
