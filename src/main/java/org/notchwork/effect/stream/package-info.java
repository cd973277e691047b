/** Internal: runs an effect over a whole sound, from a file or a javax.sound stream. */
@NullMarked
package org.notchwork.effect.stream;

import org.jspecify.annotations.NullMarked;
