package org.notchwork.opcode.spectral;

import java.util.Arrays;
import java.util.List;
import org.notchwork.opcode.spectral.Peaks.Partial;
import org.notchwork.unit.Numbers;

/**
 * The pitch that some partials imply, by Puckette, Apel and Zicarelli's likelihood (1998).
 *
 * <p>Pitches s lie on a grid of 48 steps to the octave. A partial of frequency f, deviation σ and
 * share p of the power may be any harmonic h up to the 16th, and so supports those near s(f/h):
 *
 * <pre>
 * L(s) = Σ p^¼ / (max(u, 1)·(h + 6)) · (1 − d²)      u = 4σ/f, in steps
 * d = (s − s(f/h)) / max(u, 2), from −½ to ½ as rounded to the grid
 * </pre>
 *
 * <p>The partials within 2.3% of a harmonic of the likeliest s are its series. The pitch is their
 * mean f/h, weighted by 1/(h·max(σ, 0.03))². It counts if the series has 1% of the power, or else
 * seven members of which four lie below the eighth harmonic.
 */
final class Fundamental {
  private static final int HARMONICS = 16;
  private static final int STEPS_PER_OCTAVE = 48;

  /** One step as a share of a frequency, 2^(1/48) − 1. */
  private static final double STEP = 0.0145453;

  private static final double MISTUNING = 0.023;
  private static final double LOWEST_PITCH = 5;

  /** Quirk: support that starts further below the grid than this is lost, however wide it is. */
  private static final int REACH_BELOW = 10;

  /** For each harmonic, the steps down to its fundamental. */
  private final double[] intervals = new double[HARMONICS + 1];

  private final double[] likelihood;

  /** The grid spans the bins from {@link Peaks#FLOOR} to twice the hop. */
  Fundamental(int hop) {
    likelihood = new double[(int) steps(2.0 * hop / Peaks.FLOOR)];
    Arrays.setAll(intervals, Fundamental::steps);
  }

  private static double steps(double ratio) {
    return STEPS_PER_OCTAVE * Numbers.log2(ratio);
  }

  /** In bins, or 0 if there is none. */
  double of(List<Partial> partials) {
    Arrays.fill(likelihood, 0);
    for (int i = 0; i < partials.size(); i++) {
      addSupport(partials.get(i));
    }
    int likeliest = -1;
    for (int s = 0; s < likelihood.length; s++) {
      likeliest = likelihood[s] > (likeliest < 0 ? 0 : likelihood[likeliest]) ? s : likeliest;
    }
    return fit(partials, Peaks.FLOOR * Math.pow(2, (double) likeliest / STEPS_PER_OCTAVE));
  }

  private void addSupport(Partial partial) {
    double own = steps(partial.frequency / Peaks.FLOOR);
    double uncertainty = 4 * partial.deviation / (STEP * partial.frequency);
    double strength = Math.sqrt(Math.sqrt(partial.share)) / Math.max(uncertainty, 1);
    for (int h = 1; h <= HARMONICS; h++) {
      addArch(own - intervals[h], Math.max(uncertainty, 2), strength / (h + 6));
    }
  }

  private void addArch(double centre, double width, double height) {
    int first = (int) (centre - width / 2 + 0.5);
    int last = (int) (centre + width / 2 + 0.5);
    if (first < -REACH_BELOW || centre >= likelihood.length) {
      return;
    }
    for (int s = Math.max(first, 0); s <= last && s < likelihood.length; s++) {
      double d = (s - centre) / width;
      likelihood[s] += height * (1 - d * d);
    }
  }

  private static double fit(List<Partial> partials, double guess) {
    double mean = 0;
    double weights = 0;
    double share = 0;
    int members = 0;
    int lowMembers = 0;
    for (int i = 0; i < partials.size(); i++) {
      Partial partial = partials.get(i);
      int h = harmonicOf(partial.frequency / guess);
      if (h > 0) {
        double weight = Math.pow(h * Math.max(partial.deviation, 0.03), -2);
        weights += weight;
        mean += (partial.frequency / h - mean) * (weight / weights);
        share += partial.share;
        members++;
        lowMembers += h < 8 ? 1 : 0;
      }
    }
    boolean counts = share >= 0.01 || (members >= 7 && lowMembers >= 4);
    return counts && mean >= LOWEST_PITCH ? mean : 0;
  }

  /** The harmonic that a ratio is near enough to, or 0. */
  private static int harmonicOf(double ratio) {
    double nearest = Math.floor(ratio + 0.5);
    return nearest <= HARMONICS && Math.abs(ratio - nearest) < MISTUNING * nearest
        ? (int) nearest
        : 0;
  }
}
