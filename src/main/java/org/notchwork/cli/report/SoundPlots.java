package org.notchwork.cli.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.notchwork.analysis.NullTest;
import org.notchwork.audio.SoundReader;

/** Draws two sounds' waveforms and spectrograms, and what is left of their difference. */
public final class SoundPlots {
  private static final int COLUMNS = 500;
  private static final int WIDTH = 600;
  private static final int HEIGHT = 280;
  private static final int FRAMES_PER_READ = 1024;
  private static final double FLOOR_DB = -320;
  private static final double SPECTRUM_RANGE_DB = 100;

  private final NullTest test;
  private final double seconds;
  private final double[] times = new double[COLUMNS];
  private final double[] residual = new double[COLUMNS];
  private final Overview first;
  private final Overview second;

  private SoundPlots(SoundReader a, SoundReader b, NullTest test) throws IOException {
    this.test = test;
    seconds = (double) test.frames() / a.format().sampleRate();
    first = new Overview(a.format(), COLUMNS);
    second = new Overview(b.format(), COLUMNS);
    double[] x = new double[FRAMES_PER_READ * a.format().channels()];
    double[] y = new double[FRAMES_PER_READ * b.format().channels()];
    long done = 0;
    for (int column = 0; column < COLUMNS; column++) {
      times[column] = seconds * (column + 0.5) / COLUMNS;
      for (long end = test.frames() * (column + 1) / COLUMNS; done < end; ) {
        int count = (int) Math.min(FRAMES_PER_READ, end - done);
        first.add(column, padded(a, x, count), count);
        second.add(column, padded(b, y, count), count);
        for (int i = 0; x.length == y.length && i < count * a.format().channels(); i++) {
          double difference = Math.abs(x[i] - y[i]);
          residual[column] = difference > residual[column] ? difference : residual[column];
        }
        done += count;
      }
      first.endColumn(column);
      second.endColumn(column);
    }
  }

  private static double[] padded(SoundReader reader, double[] samples, int count)
      throws IOException {
    int got = reader.read(samples, count);
    Arrays.fill(samples, got * reader.format().channels(), samples.length, 0);
    return samples;
  }

  public static List<Picture> of(Path a, String nameOfA, Path b, String nameOfB, NullTest test)
      throws IOException {
    try (SoundReader first = SoundReader.open(a);
        SoundReader second = SoundReader.open(b)) {
      SoundPlots plots = new SoundPlots(first, second, test);
      List<Picture> pictures =
          new ArrayList<>(
              List.of(
                  plots.waveform(nameOfA, plots.first), plots.waveform(nameOfB, plots.second),
                  plots.spectrogram(nameOfA, plots.first),
                      plots.spectrogram(nameOfB, plots.second)));
      if (!Double.isNaN(test.residualDb())) {
        pictures.add(plots.residual());
      }
      return pictures;
    }
  }

  private double peak() {
    return test.peak() > 0 ? Math.min(test.peak(), 1e9) : 1;
  }

  private Picture waveform(String name, Overview sound) throws IOException {
    double[][] zigzag = new double[2][2 * COLUMNS];
    Arrays.setAll(zigzag[0], i -> times[i / 2]);
    Arrays.setAll(
        zigzag[1],
        i ->
            Math.max(
                -2 * peak(),
                Math.min(2 * peak(), (i % 2 == 0 ? sound.lowest : sound.highest)[i / 2])));
    XYPlot plot =
        Charts.lines(
            Charts.axis("Time (s)", 0, seconds),
            Charts.axis("Level", -1.1 * peak(), 1.1 * peak()),
            List.<double[][]>of(zigzag));
    return Charts.draw(Charts.chart("Waveform of " + name, plot), WIDTH, HEIGHT);
  }

  private Picture spectrogram(String name, Overview sound) throws IOException {
    double top = 20 * Math.log10(peak());
    return Charts.draw(
        Charts.heatMap(
            "Spectrogram of " + name,
            sound.spectraDb,
            Charts.axis("Time (s)", 0, seconds),
            Charts.frequencyAxis(Overview.LOWEST_HERTZ, sound.highestHertz),
            top - SPECTRUM_RANGE_DB,
            top),
        WIDTH,
        HEIGHT + 60);
  }

  private Picture residual() throws IOException {
    double[] levels =
        Arrays.stream(residual)
            .map(level -> Math.max(FLOOR_DB, Math.min(20, 20 * Math.log10(level / peak()))))
            .toArray();
    double[][] tolerance = {{0, seconds}, {test.toleranceDb(), test.toleranceDb()}};
    XYPlot plot =
        Charts.lines(
            Charts.axis("Time (s)", 0, seconds),
            Charts.axis("dB beside the peak", FLOOR_DB - 5, 25),
            List.of(new double[][] {times, levels}, tolerance));
    return Charts.draw(Charts.chart("Residual (blue) and tolerance (orange)", plot), WIDTH, HEIGHT);
  }
}
