/** Stands in for the front end and its user: saved values, settings, glides and presses. */
@NullMarked
package org.notchwork.render.frontend;

import org.jspecify.annotations.NullMarked;
