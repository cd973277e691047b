package org.notchwork.unit;

/**
 * Marks an opcode that can perform many periods in a row before the next statement performs any.
 *
 * <p>In each period it must write all of its outputs, and read none of them unless it is an input
 * too. It may not change an input, nor share state with another call. After a note's first period,
 * which is never part of a strip, it may fault only where Csound's behaviour is undefined.
 */
public interface SelfContained {
  /** Asked once for each note, after its first period. */
  default boolean takesStrips() {
    return true;
  }

  /** A much-used opcode has a loop of its own here, which must give the very same bits. */
  default void performStrip(Strip strip) {
    strip.performEachPeriod();
  }
}
