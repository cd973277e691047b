package org.notchwork.toolkit.random;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.unit.Numbers;

/** 31-bit noise that a power bends, over the states of {@link RandomSources#minimalStandard}. */
public final class BentNoise {
  private static final int PERIOD = Integer.MAX_VALUE - 1;

  private BentNoise() {}

  /** The state that a seed leads to. One that rounds to 0 or less is taken from the clock. */
  public static int firstState(double seed) {
    int given = Numbers.truncate(seed + 0.5);
    int state = given < 1 ? Lehmer.seedFromClock() : (given - 1) % PERIOD + 1;
    return RandomSources.minimalStandard(RandomSources.minimalStandard(state));
  }

  /**
   * From −1 to 1. With x uniform, its size is |x|^p for a power p above 0, and 1 − (1 − |x|)^−p for
   * one below.
   */
  public static double valueOf(int state, double power) {
    double x = (state - PERIOD / 2) * (1 / 1073741823.015625);
    if (power == 0 || Math.abs(power) == 1) {
      return x;
    }
    double size =
        power > 0 ? Math.pow(Math.abs(x), power) : 1 - Math.pow(Math.abs(1 - Math.abs(x)), -power);
    return Math.copySign(size, x);
  }
}
