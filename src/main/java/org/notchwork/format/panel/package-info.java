/** Reads the controls that a front end has saved with a patch. Nothing here changes as it plays. */
@NullMarked
package org.notchwork.format.panel;

import org.jspecify.annotations.NullMarked;
