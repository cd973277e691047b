/** Reads Standard MIDI Files into timed messages. */
@NullMarked
package org.notchwork.format.midifile;

import org.jspecify.annotations.NullMarked;
