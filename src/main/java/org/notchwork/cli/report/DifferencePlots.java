package org.notchwork.cli.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.notchwork.analysis.NullTest;
import org.notchwork.audio.SoundReader;

/** Draws the difference of two sounds with equal channels: in time, close up, and in frequency. */
final class DifferencePlots {
  private static final int COLUMNS = 500;
  private static final int WINDOW = 4096;
  private static final int MOST_CHANNELS = 6;
  private static final int FRAMES_BEFORE = 16;
  private static final int FRAMES_SHOWN = 48;
  private static final double FLOOR_DB = -320;
  private static final double SPECTRUM_RANGE_DB = 100;

  private final NullTest test;
  private final double peak;
  private final int sampleRate;
  private final double[] worst = new double[COLUMNS];
  private final double[][] power;
  private final long zoomStart;
  private final double[][] zoomed = new double[2][FRAMES_SHOWN];

  DifferencePlots(Path first, Path second, NullTest test, double peak) throws IOException {
    this.test = test;
    this.peak = peak;
    NullTest.Place place = test.firstDifference().orElse(new NullTest.Place(0, 1, 0));
    zoomStart = Math.max(0, place.frame() - FRAMES_BEFORE);
    try (SoundReader a = SoundReader.open(first);
        SoundReader b = SoundReader.open(second)) {
      int channels = a.format().channels();
      sampleRate = a.format().sampleRate();
      power = new double[Math.min(channels, MOST_CHANNELS)][WINDOW / 2];
      double[] x = new double[WINDOW * channels];
      double[] y = new double[x.length];
      for (long start = 0; start < test.frames(); start += WINDOW) {
        SoundPlots.padded(a, x, WINDOW);
        SoundPlots.padded(b, y, WINDOW);
        for (int i = 0; i < x.length && start + i / channels < test.frames(); i++) {
          long frame = start + i / channels;
          if (i % channels == place.channel() - 1
              && frame >= zoomStart
              && frame < zoomStart + FRAMES_SHOWN) {
            zoomed[0][(int) (frame - zoomStart)] = x[i];
            zoomed[1][(int) (frame - zoomStart)] = y[i];
          }
          x[i] = drawable(y[i] - x[i]);
          int column = (int) (frame * COLUMNS / test.frames());
          worst[column] = Math.max(worst[column], Math.abs(x[i]));
        }
        for (int channel = 0; channel < power.length; channel++) {
          addPower(x, channel, channels);
        }
      }
    }
  }

  private double drawable(double sample) {
    return Double.isNaN(sample) ? 0 : Math.max(-10 * peak, Math.min(10 * peak, sample));
  }

  private void addPower(double[] difference, int channel, int channels) {
    double[][] bins = new double[2][WINDOW];
    Arrays.setAll(
        bins[0],
        i ->
            difference[i * channels + channel]
                / peak
                * (1 - Math.cos(2 * Math.PI * (i + 0.5) / WINDOW))
                * 2
                / WINDOW);
    FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.FORWARD);
    double windows = Math.ceil((double) test.frames() / WINDOW);
    for (int bin = 0; bin < WINDOW / 2; bin++) {
      power[channel][bin] += (bins[0][bin] * bins[0][bin] + bins[1][bin] * bins[1][bin]) / windows;
    }
  }

  Picture overTime() throws IOException {
    double seconds = (double) test.frames() / sampleRate;
    double[][] levels = new double[2][COLUMNS];
    Arrays.setAll(levels[0], column -> seconds * (column + 0.5) / COLUMNS);
    Arrays.setAll(levels[1], column -> Math.max(FLOOR_DB, 20 * Math.log10(worst[column] / peak)));
    double[][] tolerance = {{0, seconds}, {test.toleranceDb(), test.toleranceDb()}};
    XYPlot plot =
        Charts.lines(
            Charts.axis("Time (s)", 0, seconds),
            Charts.axis("dB beside the peak", FLOOR_DB - 5, 25),
            List.of(levels, tolerance));
    return SoundPlots.drawn("Residual over time", plot, List.of("Residual", "Tolerance"));
  }

  /** The two lines are often too close to tell apart, so their difference is drawn below. */
  Picture zoom(NullTest.Place place, String nameOfA, String nameOfB) throws IOException {
    double[] frames =
        IntStream.range(0, FRAMES_SHOWN).mapToDouble(i -> zoomStart + i - place.frame()).toArray();
    double[] a = Arrays.stream(zoomed[0]).map(this::drawable).toArray();
    double[] b = Arrays.stream(zoomed[1]).map(this::drawable).toArray();
    double[] apart = IntStream.range(0, FRAMES_SHOWN).mapToDouble(i -> b[i] - a[i]).toArray();
    CombinedDomainXYPlot both =
        new CombinedDomainXYPlot(
            Charts.axis(
                "Frames from " + place.frame(), frames[0] - 1, frames[FRAMES_SHOWN - 1] + 1));
    both.add(samples("Sample", frames, List.of(a, b)), 3);
    XYPlot below = samples("Difference", frames, List.of(apart));
    below.getRenderer().setSeriesPaint(0, Color.DARK_GRAY);
    both.add(below, 2);
    return SoundPlots.drawn(
        "The first difference, in channel " + place.channel(), both, List.of(nameOfA, nameOfB));
  }

  private static XYPlot samples(String label, double[] frames, List<double[]> series) {
    var range = series.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    double margin =
        Math.max(
            Math.max((range.getMax() - range.getMin()) / 8, Math.abs(range.getMax()) / 1000),
            1e-30);
    XYPlot plot =
        Charts.lines(
            null,
            Charts.scientificAxis(label, range.getMin() - margin, range.getMax() + margin),
            series.stream().map(values -> new double[][] {frames, values}).toList());
    XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
    for (int i = 0; i < series.size(); i++) {
      double radius = i == 0 ? 2 : 4;
      renderer.setSeriesShapesVisible(i, true);
      renderer.setSeriesShapesFilled(i, i == 0);
      renderer.setSeriesShape(i, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    }
    plot.addDomainMarker(new ValueMarker(0, Color.GRAY, new BasicStroke(1)));
    return plot;
  }

  /** The frame, both samples and their difference, from just before the first difference. */
  List<List<String>> samplesAround(NullTest.Place place) {
    List<List<String>> rows = new ArrayList<>();
    for (long frame = Math.max(0, place.frame() - 2);
        frame < Math.min(test.frames(), place.frame() + 3);
        frame++) {
      double a = zoomed[0][(int) (frame - zoomStart)];
      double b = zoomed[1][(int) (frame - zoomStart)];
      rows.add(
          List.of(
              "" + frame,
              String.format(Locale.ROOT, "%.10g", a),
              String.format(Locale.ROOT, "%.10g", b),
              a == b ? "0" : String.format(Locale.ROOT, "%.1e", b - a)));
    }
    return rows;
  }

  Picture spectrum() throws IOException {
    double[] hertz =
        IntStream.range(1, WINDOW / 2)
            .mapToDouble(bin -> (double) bin * sampleRate / WINDOW)
            .toArray();
    List<double[][]> lines = new ArrayList<>();
    double top = FLOOR_DB;
    for (double[] channel : power) {
      double[] levels =
          Arrays.stream(channel)
              .skip(1)
              .map(bin -> Math.max(2 * FLOOR_DB, 10 * Math.log10(bin)))
              .toArray();
      top = Math.max(top, Arrays.stream(levels).max().orElse(top));
      lines.add(new double[][] {hertz, levels});
    }
    XYPlot plot =
        Charts.lines(
            Charts.frequencyAxis(
                Math.min(Overview.LOWEST_HERTZ, sampleRate / 8.0), sampleRate / 2.0),
            Charts.axis("dB beside the peak", top - SPECTRUM_RANGE_DB, top + 5),
            lines);
    List<String> names =
        IntStream.rangeClosed(1, lines.size()).mapToObj(n -> "Channel " + n).toList();
    return SoundPlots.drawn("Mean spectrum of the residual", plot, names);
  }
}
