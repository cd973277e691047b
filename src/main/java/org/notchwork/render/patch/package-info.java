/** Plays the part of a front end and its user: saved values, settings, glides and presses. */
@NullMarked
package org.notchwork.render.patch;

import org.jspecify.annotations.NullMarked;
