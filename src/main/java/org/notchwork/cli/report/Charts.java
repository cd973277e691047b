package org.notchwork.cli.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** The look that all plots share. */
final class Charts {
  private static final Color BLUE = new Color(0x1f5fa8);
  static final Color ORANGE = new Color(0xd9611a);
  private static final Color[] LINES = {
    BLUE, ORANGE, new Color(0x1b8a5a), new Color(0x9b3fa0), new Color(0x555555), new Color(0xb59a00)
  };
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

  /** From dark to light, so that it reads in grey and to the colour-blind. */
  private static final int[] HEAT = {0x0b0724, 0x4a1079, 0xa3307e, 0xf1605d, 0xfeb078, 0xfcfdbf};

  private static final int MOST_TICKS = 10;
  private static final int SHADES = 128;

  private Charts() {}

  static NumberAxis axis(String label, double from, double to) {
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(from, to > from ? to : from + 1);
    // The axis's own choice lets labels run into each other.
    axis.setTickUnit(
        (NumberTickUnit)
            NumberAxis.createStandardTickUnits(Locale.ROOT)
                .getCeilingTickUnit(axis.getRange().getLength() / MOST_TICKS));
    return styled(axis);
  }

  /** With a few ticks, for a range of any size. */
  static NumberAxis scientificAxis(String label, double from, double to) {
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(from, to);
    double decade = Math.pow(10, Math.floor(Math.log10((to - from) / 2)));
    double steps = (to - from) / decade;
    DecimalFormat format =
        new DecimalFormat(
            Math.max(-from, to) < 0.01 ? "0.####E0" : "0.######",
            DecimalFormatSymbols.getInstance(Locale.ROOT));
    axis.setTickUnit(new NumberTickUnit(decade * (steps > 10 ? 5 : steps > 4 ? 2 : 1), format));
    return styled(axis);
  }

  /** Names the lines, in their order. */
  static JFreeChart withLegend(JFreeChart chart, List<String> names) {
    LegendItemCollection items = new LegendItemCollection();
    for (String name : names) {
      items.add(new LegendItem(name, LINES[items.getItemCount() % LINES.length]));
    }
    LegendTitle legend = new LegendTitle(() -> items);
    legend.setItemFont(TEXT);
    legend.setItemLabelPadding(new RectangleInsets(2, 2, 2, 12));
    legend.setPosition(RectangleEdge.BOTTOM);
    chart.addLegend(legend);
    return chart;
  }

  static NumberAxis phaseAxis() {
    NumberAxis axis = axis("Phase (degrees)", -185, 185);
    axis.setTickUnit(new NumberTickUnit(90));
    return axis;
  }

  static ValueAxis frequencyAxis(double from, double to) {
    LogAxis axis = new FrequencyAxis();
    axis.setRange(from, to);
    return styled(axis);
  }

  private static <T extends ValueAxis> T styled(T axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  /** Each line is its x values and its y values. */
  static XYPlot lines(@Nullable ValueAxis x, ValueAxis y, List<double[][]> lines) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    for (int i = 0; i < lines.size(); i++) {
      data.addSeries(i, lines.get(i));
      renderer.setSeriesPaint(i, LINES[i % LINES.length]);
      renderer.setSeriesStroke(
          i, new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }
    XYPlot plot = new XYPlot(data, x, y, renderer);
    plot.setDomainGridlinePaint(Color.LIGHT_GRAY);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    return plot;
  }

  /** The levels are by column, then by row from the lowest frequency up, in dB. */
  static JFreeChart heatMap(
      String title, double[][] levels, ValueAxis x, ValueAxis y, double floorDb, double topDb) {
    LookupPaintScale scale = new LookupPaintScale(floorDb, topDb, heat(0));
    for (int i = 0; i < SHADES; i++) {
      scale.add(floorDb + (topDb - floorDb) * i / SHADES, heat((double) i / SHADES));
    }
    int rows = levels[0].length;
    BufferedImage image = new BufferedImage(levels.length, rows, BufferedImage.TYPE_INT_RGB);
    for (int column = 0; column < levels.length; column++) {
      for (int row = 0; row < rows; row++) {
        image.setRGB(
            column,
            rows - 1 - row,
            heat((levels[column][row] - floorDb) / (topDb - floorDb)).getRGB());
      }
    }
    XYPlot plot = lines(x, y, List.of());
    plot.setBackgroundImage(image);
    plot.setBackgroundImageAlpha(1);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    PaintScaleLegend legend = new PaintScaleLegend(scale, axis("dB", floorDb, topDb));
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setMargin(8, 6, 52, 4);
    JFreeChart chart = chart(title, plot);
    chart.addSubtitle(legend);
    return chart;
  }

  private static Color heat(double share) {
    double place = share > 0 ? Math.min(share, 0.9999) * (HEAT.length - 1) : 0;
    float[] low = new Color(HEAT[(int) place]).getRGBColorComponents(null);
    float[] high = new Color(HEAT[(int) place + 1]).getRGBColorComponents(null);
    for (int i = 0; i < low.length; i++) {
      low[i] += (high[i] - low[i]) * (float) (place % 1);
    }
    return new Color(low[0], low[1], low[2]);
  }

  static JFreeChart chart(String title, XYPlot plot) {
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 16), plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 4, 4, 14));
    return chart;
  }

  static Picture draw(JFreeChart chart, int width, int height) throws IOException {
    return new Picture(
        chart.getTitle().getText(),
        ChartUtils.encodeAsPNG(
            chart.createBufferedImage(width, height, BufferedImage.TYPE_INT_RGB, null)));
  }

  /** Marked at 1, 2 and 5 times each power of ten, as audio plots are. */
  private static final class FrequencyAxis extends LogAxis {
    private static final long serialVersionUID = 1L;

    FrequencyAxis() {
      super("Frequency (Hz)");
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      TextAnchor anchor =
          RectangleEdge.isLeftOrRight(edge) ? TextAnchor.CENTER_RIGHT : TextAnchor.TOP_CENTER;
      List<NumberTick> ticks = new ArrayList<>();
      for (long decade = 1; decade <= getUpperBound(); decade *= 10) {
        for (long hertz : new long[] {decade, 2 * decade, 5 * decade}) {
          if (getRange().contains((double) hertz)) {
            ticks.add(
                new NumberTick(
                    TickType.MAJOR,
                    (double) hertz,
                    hertz < 1000 ? "" + hertz : hertz / 1000 + "k",
                    anchor,
                    anchor,
                    0));
          }
        }
      }
      return ticks;
    }
  }
}
