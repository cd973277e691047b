package org.notchwork.effect;

/**
 * The path of a sweep through one cycle. The jumps of {@link #SAW}, {@link #SQUARE} and {@link
 * #SAMPLE_HOLD} are rounded over 10 ms, so that they do not click.
 */
public enum Shape {
  /** A sine that starts in the middle, rising. */
  SINE("sine"),
  /** Straight up from the bottom, then straight down. */
  TRIANGLE("triangle"),
  /** Straight up from the bottom, then a drop. */
  SAW("saw"),
  /** The top for half a cycle, then the bottom. */
  SQUARE("square"),
  /** A random level, held for each cycle. {@link Control#SEED} chooses the sequence. */
  SAMPLE_HOLD("sample-hold"),
  /** The levels of {@link #SAMPLE_HOLD}, each gliding into the next. */
  SMOOTH_RANDOM("smooth-random");

  private final String id;

  Shape(String id) {
    this.id = id;
  }

  /**
   * Returns the name used on the command line and in messages.
   *
   * @return a name such as {@code sample-hold}
   */
  public String id() {
    return id;
  }
}
