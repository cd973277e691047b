/** Six swept phaser models behind one interface: start at {@link org.notchwork.effect.Effect}. */
@NullMarked
package org.notchwork.effect;

import org.jspecify.annotations.NullMarked;
