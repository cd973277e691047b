package org.notchwork.engine;

/** How far the effects of performing some code go, from least to most. */
public enum Reach {
  /** Only its own instance. */
  PRIVATE,
  /** Also the audio output. */
  OUTPUT,
  /** Also state that other notes use in turn, which keeps it in step with those notes. */
  SHARED,
  /** Also tables or other notes, which keeps every note in step. */
  EXCLUSIVE;

  public Reach wider(Reach other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
