/** Functions that GEN routines and opcodes share. */
@NullMarked
package org.notchwork.toolkit.math;

import org.jspecify.annotations.NullMarked;
