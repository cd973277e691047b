/** Sound cards and MIDI devices, through Java Sound. */
@NullMarked
package org.notchwork.render.device;

import org.jspecify.annotations.NullMarked;
