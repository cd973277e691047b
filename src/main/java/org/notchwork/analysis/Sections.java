package org.notchwork.analysis;

/**
 * The phase of phaser2's sections in series. A section is the conjugate of E over E, where E = (1 +
 * a)·cos ω + b + j·(1 − a)·sin ω, so it lags by twice E's angle, which goes from 0 to π.
 */
final class Sections {
  private final double[] a;
  private final double[] b;

  /** The centres are in radians per sample. */
  Sections(double[] centres, double q) {
    a = new double[centres.length];
    b = new double[centres.length];
    for (int j = 0; j < centres.length; j++) {
      double radius = Math.exp(-centres[j] / (2 * q));
      a[j] = radius * radius;
      b[j] = radius == 0 ? 0 : -2 * radius * Math.cos(centres[j]);
    }
  }

  /** Unwrapped. The angles add up in a product, of which only the half turns need counting. */
  double phase(double omega) {
    double cosine = Math.cos(omega);
    double sine = Math.sin(omega);
    double real = 1;
    double imaginary = 0;
    int halfTurns = 0;
    for (int j = 0; j < a.length; j++) {
      double x = (1 + a[j]) * cosine + b[j];
      double y = (1 - a[j]) * sine;
      double turnedReal = real * x - imaginary * y;
      double turnedImaginary = real * y + imaginary * x;
      double size = Math.abs(turnedReal) + Math.abs(turnedImaginary);
      if (size > 0) {
        boolean passed = turnedImaginary < 0 || (turnedImaginary == 0 && turnedReal < 0);
        halfTurns += passed ? 1 : 0;
        real = turnedReal / (passed ? -size : size);
        imaginary = Math.abs(turnedImaginary) / size;
      }
    }
    return -2 * (halfTurns * Math.PI + Math.atan2(imaginary, real));
  }
}
