package org.notchwork.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.SoundReader;

/** One pass over two sound files, frame beside frame, as far as both go. */
final class Scan {
  private static final int SAMPLES_PER_READ = 1 << 15;

  final SoundFormat formatA;
  final SoundFormat formatB;
  final Set<String> warnings = new LinkedHashSet<>();
  long framesA;
  long framesB;
  double peakA;
  double worst;

  /** Places count samples, through all channels; -1 for none. */
  long worstAt = -1;

  long firstAt = -1;
  long oneSidedAt = -1;

  private final double gain;
  private final double threshold;
  private long compared;

  /** In units of {@link #worst} squared, so that huge samples cannot overflow it. */
  private double squares;

  private double energyA;
  private double product;

  /** Compares A times {@code gain} with B, {@code lag} frames later. */
  Scan(Path a, Path b, long lag, double gain, double threshold) throws IOException {
    this.gain = gain;
    this.threshold = threshold;
    try (SoundReader first = SoundReader.open(a);
        SoundReader second = SoundReader.open(b)) {
      formatA = first.format();
      formatB = second.format();
      framesA = first.skip(Math.max(0, -lag));
      framesB = second.skip(Math.max(0, lag));
      int frames = Math.max(1, SAMPLES_PER_READ / formatA.channels());
      double[] x = new double[frames * formatA.channels()];
      double[] y = new double[frames * formatB.channels()];
      for (int gotA = 1, gotB = 1; gotA > 0 || gotB > 0; ) {
        gotA = first.read(x, frames);
        gotB = second.read(y, frames);
        framesA += gotA;
        framesB += gotB;
        for (int i = 0; i < gotA * formatA.channels(); i++) {
          peakA = Math.abs(x[i]) > peakA && Double.isFinite(x[i]) ? Math.abs(x[i]) : peakA;
        }
        if (formatA.channels() == formatB.channels()) {
          add(x, y, Math.min(gotA, gotB) * formatA.channels());
        }
      }
      warnings.addAll(first.warnings());
      warnings.addAll(second.warnings());
    }
  }

  private void add(double[] a, double[] b, int count) {
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(a[i]) || !Double.isFinite(b[i])) {
        oneSidedAt = oneSidedAt < 0 && !alike(a[i], b[i]) ? compared + i : oneSidedAt;
        continue;
      }
      energyA += a[i] * a[i];
      product += a[i] * b[i];
      double difference = Math.abs(a[i] * gain - b[i]);
      if (difference > worst) {
        squares = squares * (worst / difference) * (worst / difference) + 1;
        worst = difference;
        worstAt = compared + i;
        firstAt = firstAt < 0 && difference > threshold ? worstAt : firstAt;
      } else if (difference > 0) {
        squares += (difference / worst) * (difference / worst);
      }
    }
    compared += count;
  }

  /** A double too large for a float is that float's infinity. */
  private boolean alike(double a, double b) {
    boolean narrow =
        formatA.sampleFormat() == SampleFormat.FLOAT
            || formatB.sampleFormat() == SampleFormat.FLOAT;
    return narrow ? Float.compare((float) a, (float) b) == 0 : Double.compare(a, b) == 0;
  }

  double rms() {
    return compared == 0 ? 0 : worst * Math.sqrt(squares / compared);
  }

  /** The gain that brings A closest to B. */
  double bestGain() {
    return product / energyA;
  }

  /** One step of the coarser integer format, or 0 if both hold floats. */
  double step() {
    return Math.max(stepOf(formatA.sampleFormat()), stepOf(formatB.sampleFormat()));
  }

  private static double stepOf(SampleFormat format) {
    return format.isInteger() ? Math.scalb(1.0, 1 - format.bits()) : 0;
  }
}
