package org.notchwork.cli.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import org.notchwork.analysis.PhaserResponse;
import org.notchwork.effect.Control;
import org.notchwork.effect.Effect;
import org.notchwork.effect.Shape;

/** An effect's gain over two cycles of its sweep, by time and then by frequency in equal ratios. */
public final class SweepMap {
  static final double LOWEST_HERTZ = 20;
  private static final int COLUMNS = 400;
  private static final int ROWS = 400;
  private static final int CYCLES = 2;
  private static final int RANDOM_CYCLES = 12;

  final double[][] gainsDb = new double[COLUMNS][ROWS];
  final double highestHertz;
  private final double seconds;

  public SweepMap(Effect effect) {
    double rate = effect.settings().get(Control.RATE);
    Shape shape = effect.settings().shape();
    seconds =
        rate == 0
            ? 1
            : (shape == Shape.SAMPLE_HOLD || shape == Shape.SMOOTH_RANDOM ? RANDOM_CYCLES : CYCLES)
                / rate;
    highestHertz = effect.sampleRate() / 2;
    IntStream.range(0, COLUMNS)
        .parallel()
        .forEach(
            column ->
                Arrays.setAll(
                    gainsDb[column],
                    row ->
                        Math.max(
                            PhaserResponse.FLOOR_DB,
                            effect.response(hertzOf(row), timeOf(column) * rate).decibels())));
  }

  private double timeOf(int column) {
    return seconds * (column + 0.5) / COLUMNS;
  }

  private double hertzOf(int row) {
    return LOWEST_HERTZ * Math.pow(highestHertz / LOWEST_HERTZ, (row + 0.5) / ROWS);
  }

  public double seconds() {
    return seconds;
  }

  public DoubleSummaryStatistics gains() {
    return Arrays.stream(gainsDb).flatMapToDouble(Arrays::stream).summaryStatistics();
  }

  public String csv() {
    StringBuilder text = new StringBuilder("time_s,frequency_hz,magnitude_db\n");
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = 0; row < ROWS; row++) {
        text.append(
                String.format(
                    Locale.ROOT,
                    "%.5f,%.3f,%.3f",
                    timeOf(column),
                    hertzOf(row),
                    gainsDb[column][row]))
            .append('\n');
      }
    }
    return text.toString();
  }
}
