/** Internal: the all-pass cascades, which take any argument as Csound does and check none. */
@NullMarked
package org.notchwork.dsp.cascade;

import org.jspecify.annotations.NullMarked;
