package org.notchwork.dsp.cascade;

/**
 * The exponential and cosine that place a pole, within a few units in the last place. Where most
 * poles lie, Taylor's series take a fifth of the library's time. Their terms are paired up so that
 * the products overlap.
 */
final class Series {
  private Series() {}

  static double exp(double x) {
    if (!(x >= -0.5 && x <= 0.5)) {
      return Math.exp(x);
    }
    double x2 = x * x;
    double x4 = x2 * x2;
    double low = 1.0 / 2 + x * (1.0 / 6) + x2 * (1.0 / 24 + x * (1.0 / 120));
    double middle = 1.0 / 720 + x * (1.0 / 5040) + x2 * (1.0 / 40320 + x * (1.0 / 362880));
    double high =
        1.0 / 3628800 + x * (1.0 / 39916800) + x2 * (1.0 / 479001600 + x * (1 / 6227020800.0));
    return 1 + (x + x2 * (low + x4 * (middle + x4 * (high + x4 * (1 / 87178291200.0)))));
  }

  static double cos(double x) {
    double y = x * x;
    if (!(y <= 4)) {
      return Math.cos(x);
    }
    double y2 = y * y;
    double low = 1.0 / 24 - y * (1.0 / 720) + y2 * (1.0 / 40320 - y * (1.0 / 3628800));
    double middle =
        1.0 / 479001600
            - y * (1 / 87178291200.0)
            + y2 * (1 / 20922789888000.0 - y * (1 / 6402373705728000.0));
    double high = 1 / 2432902008176640000.0 - y * (1 / 1124000727777607680000.0);
    return 1 - (0.5 * y - y2 * (low + y2 * y2 * (middle + y2 * y2 * high)));
  }
}
