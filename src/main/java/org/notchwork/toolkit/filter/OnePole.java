package org.notchwork.toolkit.filter;

import org.notchwork.unit.Numbers;

/** The design of y[n] = (1 - p) x[n] + p y[n-1], the low-pass that many opcodes smooth with. */
public final class OnePole {
  private OnePole() {}

  /** The pole p that puts the half-power point at {@code cutoff} Hz. */
  public static double pole(double cutoff, double rate) {
    double shifted = 2 - Numbers.cos(cutoff * (2 * Math.PI / rate));
    return shifted - Math.sqrt(shifted * shifted - 1);
  }
}
