/** Readers of what comes with a piece, other than sound: MIDI files and front ends' panels. */
@NullMarked
package org.notchwork.format;

import org.jspecify.annotations.NullMarked;
