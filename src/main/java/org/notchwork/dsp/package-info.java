/** Csound's two phasers as plain Java objects. This package needs nothing but java.base. */
@NullMarked
package org.notchwork.dsp;

import org.jspecify.annotations.NullMarked;
