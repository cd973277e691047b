package org.notchwork.cli.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.notchwork.analysis.PhaserResponse;

/** Draws what a phaser does to each frequency. */
public final class ResponsePlots {
  private static final int WIDTH = 960;
  private static final double FLOOR_DB = -60;
  private static final double MAP_FLOOR_DB = -30;
  private static final int MOST_MARKED = 64;

  /** Notches closer than this ratio would have their labels overlap. */
  private static final double LABEL_RATIO = 1.7;

  private ResponsePlots() {}

  public static Picture curve(String title, Curve curve) throws IOException {
    double[] shown =
        Arrays.stream(curve.gainDb)
            .map(gain -> Math.max(FLOOR_DB, Math.min(-FLOOR_DB, gain)))
            .toArray();
    DoubleSummaryStatistics span = Arrays.stream(shown).summaryStatistics();
    XYPlot gain =
        Charts.lines(
            null,
            Charts.axis("Gain (dB)", Math.max(FLOOR_DB, span.getMin() - 3), span.getMax() + 6),
            List.<double[][]>of(new double[][] {curve.hertz, shown}));
    double labelled = 0;
    for (PhaserResponse.Notch notch :
        curve.notches.size() > MOST_MARKED ? List.<PhaserResponse.Notch>of() : curve.notches) {
      ValueMarker marker = new ValueMarker(notch.hertz(), Charts.ORANGE, new BasicStroke(1));
      if (notch.hertz() > labelled * LABEL_RATIO) {
        labelled = notch.hertz();
        marker.setLabel(String.format(Locale.ROOT, "%.1f", labelled));
        marker.setLabelFont(Charts.TEXT);
        marker.setLabelBackgroundColor(Color.WHITE);
        marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
        marker.setLabelOffset(new RectangleInsets(3, 3, 3, 3));
        marker.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
      }
      gain.addDomainMarker(marker);
    }
    CombinedDomainXYPlot both =
        new CombinedDomainXYPlot(
            Charts.frequencyAxis(curve.hertz[0], curve.hertz[curve.hertz.length - 1]));
    both.setGap(14);
    both.add(gain, 2);
    both.add(
        Charts.lines(
            null,
            Charts.phaseAxis(),
            List.<double[][]>of(new double[][] {curve.hertz, curve.phaseDegrees})),
        1);
    return Charts.draw(Charts.chart(title, both), WIDTH, 600);
  }

  public static Picture sweep(String title, SweepMap map) throws IOException {
    double top = Math.ceil(Math.max(0, map.gains().getMax()));
    return Charts.draw(
        Charts.heatMap(
            title,
            map.gainsDb,
            Charts.axis("Time (s)", 0, map.seconds()),
            Charts.frequencyAxis(SweepMap.LOWEST_HERTZ, map.highestHertz),
            MAP_FLOOR_DB,
            top),
        WIDTH,
        480);
  }
}
