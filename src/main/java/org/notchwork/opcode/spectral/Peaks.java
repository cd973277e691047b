package org.notchwork.opcode.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The steady partials in a {@link FineSpectrum} X, lowest first.
 *
 * <p>A Hann window over the two hops gives each bin a power P, and reassigns it to the frequency f
 * of what sounds in it, counted in bins:
 *
 * <pre>
 * W[k] = X[k] − (X[k−2] + X[k+2])/2        P[k] = |W[k]|²
 * f[k] = k + Re((X[k−2] − X[k+2]) / W[k])
 * </pre>
 *
 * <p>A sinusoid's main lobe covers three bins: the middle one is the strongest, and each has at
 * least 10⁻⁵ of the total power. Their three values of f have a mean, which is the partial's
 * frequency, and a variance, which for a steady one is at most 10 times its share of the power.
 */
final class Peaks {
  /** Its frequency and the standard deviation of that are in bins. */
  static final class Partial {
    double frequency;
    double deviation;
    double share;
  }

  static final int MOST = 100;

  /** No partial, and no pitch, is put below this bin. */
  static final int FLOOR = 4;

  private static final double FAINTEST_SHARE = 1e-5;
  private static final double VARIANCE_PER_SHARE = 10;

  final FineSpectrum spectrum;
  private final double[] power;

  /** P·(f − k), so that only the bins of a lobe need the division. */
  private final double[] moment;

  private final Partial[] pool = new Partial[MOST];
  private final List<Partial> partials = new ArrayList<>(MOST);
  private double total;

  Peaks(int hop) {
    spectrum = new FineSpectrum(hop);
    power = new double[2 * hop];
    moment = new double[2 * hop];
    Arrays.setAll(pool, i -> new Partial());
  }

  /** Takes a hop, and gives the power in the spectrum. */
  double take(double[] samples) {
    spectrum.take(samples);
    Arrays.fill(power, 0);
    Arrays.fill(moment, 0);
    accumulate(spectrum.real);
    accumulate(spectrum.imaginary);
    total = 0;
    for (double each : power) {
      total += each;
    }
    return total;
  }

  /** P and the moment are each a sum of one term from the real parts and one from the imaginary. */
  private void accumulate(double[] x) {
    for (int k = FLOOR - 1; k < x.length - 2; k++) {
      double windowed = x[k] - (x[k - 2] + x[k + 2]) / 2;
      power[k] += windowed * windowed;
      moment[k] += windowed * (x[k - 2] - x[k + 2]);
    }
  }

  /** The list and its elements are reused by the next call. */
  List<Partial> lowest(int most) {
    partials.clear();
    for (int k = FLOOR; k < power.length - 3 && partials.size() < most; k++) {
      Partial next = pool[partials.size()];
      if (isLobe(k) && measure(k, next)) {
        partials.add(next);
      }
    }
    return partials;
  }

  private boolean isLobe(int k) {
    return isFlank(k - 1, k) && isFlank(k + 1, k);
  }

  private boolean isFlank(int side, int middle) {
    return power[side] <= power[middle] && power[side] >= FAINTEST_SHARE * total;
  }

  /** Returns whether the lobe is steady. Three bins in exact agreement hold no sinusoid. */
  private boolean measure(int k, Partial lobe) {
    double down = reassigned(k - 1) - reassigned(k);
    double up = reassigned(k + 1) - reassigned(k);
    double variance = (down * down - down * up + up * up) / 3;
    lobe.frequency = Math.max(reassigned(k) + (down + up) / 3, FLOOR);
    lobe.deviation = Math.sqrt(variance);
    lobe.share = power[k] / total;
    return variance > 0 && variance <= VARIANCE_PER_SHARE * lobe.share;
  }

  private double reassigned(int k) {
    return k + moment[k] / power[k];
  }
}
