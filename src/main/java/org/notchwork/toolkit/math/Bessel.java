package org.notchwork.toolkit.math;

/** The Bessel function I0 of Kaiser's window, by Abramowitz and Stegun's 9.8.1 and 9.8.2. */
public final class Bessel {
  private static final double BORDER = 3.75;

  private static final double[] NEAR = {
    1, 3.5156229, 3.0899424, 1.2067492, 0.2659732, 0.0360768, 0.0045813
  };

  private static final double[] FAR = {
    0.39894228,
    0.01328592,
    0.00225319,
    -0.00157565,
    0.00916281,
    -0.02057706,
    0.02635537,
    -0.01647633,
    0.00392377
  };

  private Bessel() {}

  /** The window of some shape, for x from −1 to 1. */
  public static double kaiser(double x, double beta) {
    return i0(beta * Math.sqrt(1 - x * x)) / i0(beta);
  }

  private static double i0(double x) {
    double size = Math.abs(x);
    return size < BORDER
        ? nearZero(x)
        : Math.exp(size) / Math.sqrt(size) * Polynomial.at(FAR, BORDER / size);
  }

  /** The series alone, which is I0 only within ±3.75. */
  public static double nearZero(double x) {
    return Polynomial.at(NEAR, x / BORDER * (x / BORDER));
  }
}
