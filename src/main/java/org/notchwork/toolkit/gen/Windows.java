package org.notchwork.toolkit.gen;

import org.notchwork.toolkit.math.Bessel;
import org.notchwork.unit.Fault;

/** GEN20: the window of a given number, with a peak and, for some, a shape. */
final class Windows {
  private Windows() {}

  static void fill(Recipe recipe, double peak) {
    int kind = (int) recipe.argument(0);
    double shape = recipe.argument(2, kind == 7 ? 0 : 1);
    int length = recipe.length;
    for (int i = 0; i <= length; i++) {
      double angle = i * (2 * Math.PI / length);
      // From -1 to 1. With an odd length, Csound starts the second half afresh at 0.
      double x = 2.0 * (i < length / 2 ? i - length / 2.0 : i - length / 2) / length;
      double value =
          switch (kind) {
            case 1 -> cosines(angle, 0.54, 0.46, 0, 0);
            case 2 -> cosines(angle, 0.5, 0.5, 0, 0);
            case 3 -> i < length / 2 ? 2.0 * i / length : 2 - 2.0 * i / length;
            case 4 -> cosines(angle, 0.42, 0.5, 0.08, 0);
            case 5 -> cosines(angle, 0.35878, 0.48829, 0.14128, 0.01168);
            case 6 -> Math.exp(-18 * x * x / (shape * shape));
            case 7 -> Bessel.kaiser(2.0 * i / length - 1, shape);
            case 8 -> 1;
            case 9 -> x == 0 ? 1 : Math.sin(Math.PI * shape * x) / (Math.PI * shape * x);
            default -> throw new Fault("GEN20 has windows 1 to 9, not " + kind);
          };
      recipe.points[i] = peak * value;
    }
  }

  private static double cosines(double x, double mean, double first, double second, double third) {
    return mean - first * Math.cos(x) + second * Math.cos(2 * x) - third * Math.cos(3 * x);
  }
}
