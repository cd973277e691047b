package org.notchwork.toolkit.gen;

import org.notchwork.toolkit.math.Bessel;
import org.notchwork.toolkit.math.Polynomial;
import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Numbers;

/** The GEN routines for waveshaping: 3, 4, 12 to 15 and the named curves. */
final class Polynomials {
  private Polynomials() {}

  /** The two ends of the range, then the coefficients from the constant up. */
  static void plain(Recipe recipe) {
    evaluate(recipe, recipe.argument(0), recipe.argument(1), recipe.arguments(2));
  }

  private static void evaluate(Recipe recipe, double from, double to, double[] coefficients) {
    Recipe.require(coefficients.length > 0, "coefficients");
    Recipe.require(to - from > 0, "a range that is not empty");
    double step = (to - from) / recipe.length;
    int first = (int) (from / step);
    for (int i = 0; i <= recipe.length; i++) {
      recipe.environment.checkCancelled();
      recipe.points[i] = Polynomial.at(coefficients, (first + i) * step);
    }
  }

  /**
   * Half the range, the amplitude of the sine to be shaped, then the strengths of the harmonics
   * that it is to get, from the constant up.
   */
  static void chebyshev(Recipe recipe, boolean firstKind) {
    chebyshev(recipe, firstKind, recipe.arguments(2));
  }

  /**
   * As {@link #chebyshev}, with a phase in degrees after each strength. The first kind shapes the
   * harmonics' cosines, and the second their sines, of which the constant has none.
   */
  static void quadrature(Recipe recipe, boolean firstKind) {
    Recipe.require(recipe.count() % 2 == 0, "a phase for each strength");
    int first = firstKind ? 2 : 4;
    double[] strengths = new double[Math.max(0, (recipe.count() - first) / 2)];
    for (int i = 0; i < strengths.length; i++) {
      double phase = recipe.argument(first + 2 * i + 1) * Partials.RADIANS_PER_DEGREE;
      strengths[i] =
          recipe.argument(first + 2 * i) * (firstKind ? Math.cos(phase) : Math.sin(phase));
    }
    chebyshev(recipe, firstKind, strengths);
  }

  private static void chebyshev(Recipe recipe, boolean firstKind, double[] strengths) {
    double amplitude = recipe.argument(1);
    Recipe.require(amplitude > 0, "an amplitude above 0");
    // Csound's signs run + + - - over the harmonics, which makes them all add at odd powers of x.
    double[] weights = new double[(strengths.length + 1) / 2];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = (k % 2 == 0 ? 1 : -1) * (firstKind && k > 0 ? 2 : 1);
    }
    double[] coefficients = new double[strengths.length];
    double scale = firstKind ? 0.5 : 1;
    for (int power = 0; power < strengths.length; power++) {
      double sum = 0;
      for (int k = 0; power + 2 * k < strengths.length; k++) {
        sum += weights[k] * strengths[power + 2 * k];
      }
      coefficients[power] = sum * scale;
      for (int k = 1; k < weights.length; k++) {
        weights[k] -= weights[k - 1];
      }
      scale *= 2 / amplitude;
    }
    evaluate(recipe, -recipe.argument(0), recipe.argument(0), coefficients);
  }

  /** The inverse of the peak so far in another table, from its start or outward from its middle. */
  static void normaliser(Recipe recipe, Table source) {
    Recipe.require(recipe.count() >= 2, "a table and a mode");
    boolean fromMiddle = recipe.argument(1) != 0;
    int start = fromMiddle ? source.length() / 2 : 0;
    int perPoint = (fromMiddle ? start : source.length()) / recipe.length;
    Recipe.require(perPoint >= 1, "a source table that is large enough");
    double peak = Math.abs(source.points()[start]);
    for (int i = 0, distance = 0; i <= recipe.length; i++) {
      while (distance < i * perPoint) {
        peak = Math.max(peak, Math.abs(source.points()[start + ++distance]));
        peak = fromMiddle ? Math.max(peak, Math.abs(source.points()[start - distance])) : peak;
      }
      recipe.points[i] = peak == 0 ? 1 : 1 / peak;
    }
  }

  static void logBessel(Recipe recipe) {
    for (int i = 0; i <= recipe.length; i++) {
      recipe.points[i] = Math.log(Bessel.nearZero(i * (recipe.argument(0) / recipe.length)));
    }
  }

  /** A function over a range. */
  static void named(Recipe recipe, String name) {
    double step = (recipe.argument(1) - recipe.argument(0)) / recipe.length;
    double equalLoudness = recipe.argument(2) == 0 ? 0.001 : recipe.argument(2);
    double x = recipe.argument(0);
    for (int i = 0; i <= recipe.length; i++, x += step) {
      recipe.points[i] =
          switch (name) {
            case "exp" -> Math.exp(x);
            case "tanh" -> Numbers.tanh(x);
            default -> x * Math.pow(x / equalLoudness, 33.0 / 78);
          };
    }
  }
}
