/** Users' text before parsing: decoding, .csd sections, macros, positions and diagnostics. */
@NullMarked
package org.notchwork.source;

import org.jspecify.annotations.NullMarked;
