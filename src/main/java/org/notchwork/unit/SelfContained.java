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

  /**
   * For a form that {@code WORKS_IN_PAIRS}: performs this call and another of that form, which
   * needs nothing from this one. No output's lane is an input's of either.
   */
  default void performStripWith(Strip strip, SelfContained partner, Strip partnersStrip) {
    performStrip(strip);
    partner.performStrip(partnersStrip);
  }
}
