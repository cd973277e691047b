package org.notchwork.cli.report;

import java.io.IOException;
import java.nio.file.Path;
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
  private static final double SPECTRUM_RANGE_DB = 100;

  private final NullTest test;
  private final double seconds;
  private final double[] times = new double[COLUMNS];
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
        done += count;
      }
      first.endColumn(column);
      second.endColumn(column);
    }
  }

  static double[] padded(SoundReader reader, double[] samples, int count) throws IOException {
    int got = reader.read(samples, count);
    Arrays.fill(samples, got * reader.format().channels(), samples.length, 0);
    return samples;
  }

  /** Adds the plots of the difference to a report, then some findings, and last the two sounds. */
  public static void addTo(
      Report report,
      Path a,
      String nameOfA,
      Path b,
      String nameOfB,
      NullTest test,
      List<String> findings)
      throws IOException {
    SoundPlots plots;
    try (SoundReader first = SoundReader.open(a);
        SoundReader second = SoundReader.open(b)) {
      plots = new SoundPlots(first, second, test);
    }
    DifferencePlots difference =
        Double.isNaN(test.residualDb()) ? null : new DifferencePlots(a, b, test, plots.peak());
    NullTest.Place place = test.firstDifference().orElse(null);
    report.openGrid();
    if (difference != null) {
      report.add(difference.overTime());
    }
    if (difference != null && place != null) {
      report.add(difference.zoom(place, nameOfA, nameOfB));
      report.addFigures(
          List.of("Frame", nameOfA, nameOfB, "Difference"), difference.samplesAround(place));
      report.add(difference.spectrum());
    }
    report.closeGrid();
    report.addList(findings);
    report.openGrid();
    report.add(plots.waveform(nameOfA, plots.first));
    report.add(plots.waveform(nameOfB, plots.second));
    report.add(plots.spectrogram(nameOfA, plots.first));
    report.add(plots.spectrogram(nameOfB, plots.second));
    report.closeGrid();
  }

  static Picture drawn(String title, XYPlot plot, List<String> legend) throws IOException {
    return Charts.draw(Charts.withLegend(Charts.chart(title, plot), legend), WIDTH, HEIGHT + 100);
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
}
