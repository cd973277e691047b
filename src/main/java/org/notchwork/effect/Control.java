package org.notchwork.effect;

import static org.notchwork.effect.scale.Numbers.MAX_DELAY_MS;
import static org.notchwork.effect.scale.Numbers.plain;

/**
 * A numeric setting of an effect, with its unit and range. {@link Model#controls()} says which ones
 * a model has.
 */
public enum Control {
  /** Sweep cycles per second, 0 to 100. Zero freezes the sweep where it is. */
  RATE("rate", "Hz", 0, 100, Kind.REAL),
  /** The bottom of the sweep in hertz, 1 to 100,000. */
  MIN_FREQ("min-freq", "Hz", 1, 100_000, Kind.REAL),
  /** The top of the sweep in hertz, 1 to 100,000. */
  MAX_FREQ("max-freq", "Hz", 1, 100_000, Kind.REAL),
  /** How far the sweep rises above {@link #MIN_FREQ}, 0 to 12 octaves. */
  OCTAVES("octaves", "", 0, 12, Kind.REAL),
  /** How much of its range the sweep covers, 0 to 1. */
  DEPTH("depth", "", 0, 1, Kind.REAL),
  /** How far the delay swings to each side of {@link #CENTER_MS}, 0 to 50 milliseconds. */
  DEPTH_MS("depth-ms", "ms", 0, MAX_DELAY_MS, Kind.REAL),
  /** The delay at the middle of the sweep, 0 to 50 milliseconds. */
  CENTER_MS("center-ms", "ms", 0, MAX_DELAY_MS, Kind.REAL),
  /** The number of all-pass stages, 1 to 4999, or 1 to 2499 for {@link Model#PHASER2}. */
  STAGES("stages", "", 1, 4999, Kind.WHOLE),
  /** The sharpness of each second-order stage, 0.01 to 1000. */
  Q("q", "", 0.01, 1000, Kind.REAL),
  /** The spacing of stage j from f: 1 for f(1 + sep j), 2 for f sep<sup>j</sup>. */
  MODE("mode", "", 1, 2, Kind.WHOLE),
  /** The separation that {@link #MODE} applies, 0 to 100. */
  SEP("sep", "", 0, 100, Kind.REAL),
  /** The share of the output fed back, above -1 and below 1. */
  FEEDBACK("feedback", "", -1, 1, Kind.BETWEEN),
  /** The share of wet sound in the output, 0 to 1. */
  MIX("mix", "", 0, 1, Kind.REAL),
  /**
   * How far each channel's sweep leads the one before, -360 to 360 degrees. Setting it, even to 0,
   * makes a mono input stereo.
   */
  STEREO_PHASE("stereo-phase", "degrees", -360, 360, Kind.REAL),
  /** 1 to read the delay between samples, 0 to round it to whole samples. */
  INTERPOLATE("interpolate", "", 0, 1, Kind.WHOLE),
  /** Chooses the sequence of the two random shapes, 0 to 2,147,483,647. */
  SEED("seed", "", 0, Integer.MAX_VALUE, Kind.WHOLE),
  /** How far into its cycle the sweep starts, -360 to 360 degrees. */
  START_PHASE("start-phase", "degrees", -360, 360, Kind.REAL);

  private enum Kind {
    REAL,
    WHOLE,
    /** The ends of the range are left out. */
    BETWEEN
  }

  private final String id;
  private final String unit;
  private final double minimum;
  private final double maximum;
  private final Kind kind;

  Control(String id, String unit, double minimum, double maximum, Kind kind) {
    this.id = id;
    this.unit = unit;
    this.minimum = minimum;
    this.maximum = maximum;
    this.kind = kind;
  }

  /**
   * Returns the name used on the command line and in messages.
   *
   * @return a name such as {@code min-freq}
   */
  public String id() {
    return id;
  }

  /**
   * Returns the unit of this control's values.
   *
   * @return a unit such as {@code Hz}, or the empty string for a plain number
   */
  public String unit() {
    return unit;
  }

  /** {@return whether it takes only whole numbers} */
  public boolean isWhole() {
    return kind == Kind.WHOLE;
  }

  double minimum() {
    return minimum;
  }

  double maximum(int maxStages) {
    return this == STAGES ? maxStages : maximum;
  }

  void check(double value, int maxStages) {
    double top = maximum(maxStages);
    boolean inside =
        kind == Kind.BETWEEN ? value > minimum && value < top : value >= minimum && value <= top;
    if (inside && (kind != Kind.WHOLE || value == Math.rint(value))) {
      return;
    }
    String range =
        switch (kind) {
          case REAL -> "from " + plain(minimum) + " to " + plain(top);
          case WHOLE -> "a whole number from " + plain(minimum) + " to " + plain(top);
          case BETWEEN -> "above " + plain(minimum) + " and below " + plain(top);
        };
    throw new IllegalArgumentException(
        id + " must be " + (range + " " + unit).strip() + ", not " + plain(value));
  }
}
