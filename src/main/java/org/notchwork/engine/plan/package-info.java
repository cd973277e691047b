/**
 * Finds out what each statement touches, and from that a second order for a body's performance
 * pass: each statement over a strip of many periods before the next.
 */
@NullMarked
package org.notchwork.engine.plan;

import org.jspecify.annotations.NullMarked;
