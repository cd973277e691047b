/** Csound's flags, from the command line and from a .csd file. */
@NullMarked
package org.notchwork.render.options;

import org.jspecify.annotations.NullMarked;
