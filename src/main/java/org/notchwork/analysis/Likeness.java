package org.notchwork.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.notchwork.audio.SoundReader;

/** Finds out whether one sound is another but for a gain, a polarity or a delay. */
final class Likeness {
  private static final int WINDOW = 1 << 16;

  /** The level, beside the peak, that marks where a sound starts. */
  private static final double ONSET = 0.3;

  /** What may be left, beside the peak, for a likeness to count as the whole story. */
  private static final double LEFT_OVER = 1e-6;

  private final Path a;
  private final Path b;
  private final Scan plain;

  Likeness(Path a, Path b, Scan plain) {
    this.a = a;
    this.b = b;
    this.plain = plain;
  }

  /** Each guess at a delay is checked against the whole of both files. */
  Optional<String> describe() throws IOException {
    Optional<String> undelayed = describeAt(0, plain);
    if (undelayed.isPresent() || plain.peakA == 0) {
      return undelayed;
    }
    Opening first = Opening.of(a);
    Opening second = Opening.of(b);
    long byOnset = second.frame() - first.frame();
    for (long lag :
        new LinkedHashSet<>(
            List.of(byOnset, byOnset + bestLag(first.samples(), second.samples())))) {
      Optional<String> found =
          lag == 0 ? Optional.empty() : describeAt(lag, new Scan(a, b, lag, 1, 0));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<String> describeAt(long lag, Scan aligned) throws IOException {
    double gain = aligned.bestGain();
    double allowed =
        Math.max(LEFT_OVER * plain.peakA * Math.abs(gain), plain.step() * (1 + Math.abs(gain)));
    if (!(Math.abs(gain) * plain.peakA > 10 * allowed)
        || new Scan(a, b, lag, gain, 0).worst > allowed) {
      return Optional.empty();
    }
    List<String> changes = new ArrayList<>();
    if (lag != 0) {
      changes.add("a delay of " + lag + " frames");
    }
    if (gain < 0) {
      changes.add("inverted polarity");
    }
    if (Math.abs(Math.abs(gain) - 1) * plain.peakA > allowed) {
      changes.add(
          String.format(
              Locale.ROOT,
              "a gain of %.6g (%+.4f dB)",
              Math.abs(gain),
              20 * Math.log10(Math.abs(gain))));
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of("B is A with only " + String.join(" and ", changes));
  }

  private static int bestLag(double[] first, double[] second) {
    FastFourierTransformer fft = new FastFourierTransformer(DftNormalization.STANDARD);
    Complex[] x = fft.transform(Arrays.copyOf(first, 2 * WINDOW), TransformType.FORWARD);
    Complex[] y = fft.transform(Arrays.copyOf(second, 2 * WINDOW), TransformType.FORWARD);
    Arrays.setAll(y, i -> y[i].multiply(x[i].conjugate()));
    Complex[] correlation = fft.transform(y, TransformType.INVERSE);
    int best = 0;
    for (int i = 0; i < correlation.length; i++) {
      best = Math.abs(correlation[i].getReal()) > Math.abs(correlation[best].getReal()) ? i : best;
    }
    return best < WINDOW ? best : best - 2 * WINDOW;
  }

  /** A window of a sound from where it first gets loud, in the channel where it does. */
  private record Opening(long frame, double[] samples) {
    static Opening of(Path path) throws IOException {
      Scan own = new Scan(path, path, 0, 0, 0);
      long start = Math.max(0, new Scan(path, path, 0, 0, own.peakA * ONSET).firstAt);
      int channels = own.formatA.channels();
      double[] samples = new double[WINDOW];
      double[] frame = new double[channels];
      try (SoundReader reader = SoundReader.open(path)) {
        reader.skip(start / channels);
        for (int i = 0; i < WINDOW && reader.read(frame, 1) > 0; i++) {
          samples[i] = frame[(int) (start % channels)];
        }
      }
      return new Opening(start / channels, samples);
    }
  }
}
