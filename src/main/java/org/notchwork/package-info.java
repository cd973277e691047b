/** Compiles Csound pieces and performs them. Start with {@link org.notchwork.Piece}. */
@NullMarked
package org.notchwork;

import org.jspecify.annotations.NullMarked;
