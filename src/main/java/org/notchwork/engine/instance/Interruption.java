package org.notchwork.engine.instance;

/**
 * How a note was released or ended by a lead, in the last period of a span. The rest of it is
 * performed afterwards, and must meet that at the same place.
 *
 * @param period of the span
 * @param released the instruction after which it is releasing in that period
 * @param stop the instruction after which nothing of that period is performed; -1 for all of it
 */
public record Interruption(int period, boolean wasReleasing, int released, int stop) {}
