/** Filter sections, resampling, and the base of opcodes with one signal path. */
@NullMarked
package org.notchwork.toolkit.filter;

import org.jspecify.annotations.NullMarked;
