/** Puts the parts together: from files and flags to a compiled piece, and from that to sound. */
@NullMarked
package org.notchwork.render;

import org.jspecify.annotations.NullMarked;
