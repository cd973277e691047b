/** The controls that a front end saves with a patch, and the readers of its formats. */
@NullMarked
package org.notchwork.format.panel;

import org.jspecify.annotations.NullMarked;
