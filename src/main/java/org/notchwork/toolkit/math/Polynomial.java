package org.notchwork.toolkit.math;

/** Horner's rule. */
public final class Polynomial {
  private Polynomial() {}

  /** The coefficients run from the constant up, and there is at least one. */
  public static double at(double[] coefficients, double x) {
    double sum = coefficients[coefficients.length - 1];
    for (int i = coefficients.length - 2; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }
}
