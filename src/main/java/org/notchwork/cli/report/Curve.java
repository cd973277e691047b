package org.notchwork.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.notchwork.analysis.PhaserResponse;

/** A response at frequencies that rise by a ratio, and at the very bottom of each notch. */
public final class Curve {
  private static final int POINTS = 2000;
  private static final double LOWEST_HERTZ = 10;

  final double[] hertz;
  final double[] gainDb;
  final double[] phaseDegrees;
  final List<PhaserResponse.Notch> notches;

  public Curve(PhaserResponse response, List<PhaserResponse.Notch> notches) {
    this.notches = notches;
    double top = response.sampleRate() / 2;
    double bottom =
        Math.min(
            Math.min(LOWEST_HERTZ, top / 100),
            notches.isEmpty() ? top : notches.get(0).hertz() / 2);
    DoubleStream grid =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> top * Math.pow(bottom / top, (double) i / POINTS));
    hertz =
        DoubleStream.concat(grid, notches.stream().mapToDouble(PhaserResponse.Notch::hertz))
            .sorted()
            .toArray();
    gainDb = Arrays.stream(hertz).map(response::gainDb).toArray();
    phaseDegrees = Arrays.stream(hertz).map(response::phaseDegrees).toArray();
  }

  public String csv() {
    StringBuilder text = new StringBuilder("frequency_hz,magnitude_db,phase_degrees\n");
    for (int i = 0; i < hertz.length; i++) {
      text.append(
              String.format(Locale.ROOT, "%.6f,%.6f,%.6f", hertz[i], gainDb[i], phaseDegrees[i]))
          .append('\n');
    }
    return text.toString();
  }
}
