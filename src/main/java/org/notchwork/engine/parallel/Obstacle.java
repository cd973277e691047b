package org.notchwork.engine.parallel;

/** Why notes are performed in step, on one thread. */
public enum Obstacle {
  /** Notes start or end every few periods, or a host asks for only a few at a time. */
  SHORT_SPANS,
  /** See {@link org.notchwork.lang.orchestra.Trait#REACHES_INTO_OTHERS}. */
  REACHES_INTO_OTHERS,
  /** A global signal is not cleared, or not begun afresh, in each period. */
  SIGNAL_CARRIES_OVER,
  /** A note writes a table. */
  TABLE_WRITES,
  /** A statement that shares state cannot lead, as when it needs a global signal. */
  CANNOT_LEAD
}
