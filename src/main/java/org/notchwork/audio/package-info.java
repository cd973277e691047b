/** Reads and writes sound files, streaming, with samples as doubles where full scale is ±1. */
@NullMarked
package org.notchwork.audio;

import org.jspecify.annotations.NullMarked;
