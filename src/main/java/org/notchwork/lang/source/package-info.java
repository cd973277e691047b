/** Users' text before parsing: decoding, .csd sections, macros, positions and diagnostics. */
@NullMarked
package org.notchwork.lang.source;

import org.jspecify.annotations.NullMarked;
