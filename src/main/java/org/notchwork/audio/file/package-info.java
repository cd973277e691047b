/** Writing a file so that no failure damages the one it replaces. */
@NullMarked
package org.notchwork.audio.file;

import org.jspecify.annotations.NullMarked;
