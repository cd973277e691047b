package org.notchwork.effect.scale;

/** Maps between the lofi model's 8-bit knobs and the controls that all models share. */
public final class LofiKnobs {
  public static final int MAX = 255;
  private static final double STEPS = 256;
  private static final double HZ_PER_RATE_STEP = 0.125;

  private LofiKnobs() {}

  /** The rate knob has 16 steps. */
  public static double rateHz(int knob) {
    return ((checked("rate", knob) >> 4) + 1) * HZ_PER_RATE_STEP;
  }

  public static double value(String name, int knob) {
    return checked(name, knob) / STEPS;
  }

  /** The nearest knob position. It keeps the sign, so that negative feedback inverts. */
  public static int knob(double value) {
    return (int) Math.max(-MAX, Math.min(MAX, Math.round(value * STEPS)));
  }

  private static int checked(String name, int knob) {
    if (knob < 0 || knob > MAX) {
      throw new IllegalArgumentException(
          "the " + name + " knob must be from 0 to " + MAX + ", not " + knob);
    }
    return knob;
  }
}
