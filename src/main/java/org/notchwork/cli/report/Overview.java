package org.notchwork.cli.report;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.notchwork.audio.SoundFormat;

/** A sound of any length, reduced to the columns of a picture as it streams by. */
final class Overview {
  private static final int ROWS = 200;
  static final double LOWEST_HERTZ = 20;
  private static final int WINDOW = 2048;

  final double[] lowest;
  final double[] highest;
  final double[][] spectraDb;
  final double highestHertz;

  private final int channels;
  private final double[] recent = new double[WINDOW];
  private long frames;

  Overview(SoundFormat format, int columns) {
    channels = format.channels();
    highestHertz = Math.max(2 * LOWEST_HERTZ, format.sampleRate() / 2.0);
    lowest = new double[columns];
    highest = new double[columns];
    spectraDb = new double[columns][ROWS];
  }

  void add(int column, double[] samples, int count) {
    for (int frame = 0; frame < count; frame++) {
      double sum = 0;
      for (int i = frame * channels; i < (frame + 1) * channels; i++) {
        double sample = Double.isFinite(samples[i]) ? samples[i] : 0;
        lowest[column] = Math.min(lowest[column], sample);
        highest[column] = Math.max(highest[column], sample);
        sum += sample;
      }
      recent[(int) (frames++ % WINDOW)] = sum / channels;
    }
  }

  /** Takes the column's spectrum from its last frames. */
  void endColumn(int column) {
    double[] windowed = new double[WINDOW];
    Arrays.setAll(
        windowed,
        i ->
            recent[(int) ((frames + i) % WINDOW)]
                * (1 - Math.cos(2 * Math.PI * i / WINDOW))
                * 2
                / WINDOW);
    Complex[] bins =
        new FastFourierTransformer(DftNormalization.STANDARD)
            .transform(windowed, TransformType.FORWARD);
    for (int row = 0; row < ROWS; row++) {
      double strongest = 0;
      for (int bin = binOf(row); bin <= binOf(row + 1); bin++) {
        strongest = Math.max(strongest, bins[bin].abs());
      }
      spectraDb[column][row] = 20 * Math.log10(strongest);
    }
  }

  private int binOf(int row) {
    return (int)
        Math.round(WINDOW / 2.0 * Math.pow(LOWEST_HERTZ / highestHertz, 1 - (double) row / ROWS));
  }
}
