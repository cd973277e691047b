package org.notchwork.opcode.spectral;

import org.notchwork.toolkit.math.Bessel;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Spectrum.Layout;

/**
 * The weights of a phase vocoder's window, from −half to half around its centre. A window of even
 * length M is symmetric about −1/2, and ends in a 0.
 *
 * <p>A window longer than the transform is also multiplied by a sinc, whose zeros lie a transform
 * apart for analysis, and a hop apart for resynthesis.
 */
final class Window {
  private static final double KAISER_BETA = 6.8;

  private Window() {}

  /** Its weights add up to 2, so that a sinusoid's bin has the sinusoid's amplitude. */
  static double[] forAnalysis(Layout layout, Tables tables) {
    double[] weights = weights(layout, tables, layout.size());
    return scaled(weights, 2 / sum(weights));
  }

  static double[] forSynthesis(Layout layout, Tables tables) {
    double[] analysis = weights(layout, tables, layout.size());
    if (layout.windowSize() > layout.size()) {
      return scaled(weights(layout, tables, layout.hop()), sum(analysis) / 2);
    }
    scaled(analysis, 2 / sum(analysis));
    double overlapped = 0;
    for (int i = 0; i < analysis.length; i += layout.hop()) {
      overlapped += analysis[i] * analysis[i];
    }
    return scaled(analysis, 1 / overlapped);
  }

  /** Where the first frame is centred: the whole hops that fit in half a window, before time 0. */
  static int firstCentre(Layout layout) {
    return -(layout.windowSize() / 2 / layout.hop()) * layout.hop();
  }

  /** One cycle of a raised cosine, for the opcodes that read a table. */
  static double[] hann(int size) {
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      weights[i] = 0.5 - 0.5 * Math.cos(i * Angles.TURN / size);
    }
    return weights;
  }

  private static double[] weights(Layout layout, Tables tables, int zeroSpacing) {
    int half = layout.windowSize() / 2;
    int even = 1 - layout.windowSize() % 2;
    Table drawn = layout.windowType() < 0 ? tables.find(-(double) layout.windowType()) : Table.NONE;
    double[] weights = new double[2 * half + 1];
    for (int i = 0; i <= half - even; i++) {
      double distance = i + 0.5 * even;
      double weight = shape(layout.windowType(), drawn, distance, half);
      if (layout.windowSize() > layout.size() && distance > 0) {
        weight *= zeroSpacing * Math.sin(Math.PI * distance / zeroSpacing) / (Math.PI * distance);
      }
      weights[half + i] = weight;
      weights[half - i - even] = weight;
    }
    return weights;
  }

  private static double shape(int type, Table drawn, double distance, int half) {
    if (type < 0) {
      double position = drawn.length() * 0.5 * (1 + distance / half);
      int index = Math.min((int) position, drawn.length() - 1);
      return drawn.linear(index, position - index);
    }
    return switch (type) {
      case 0 -> 0.54 + 0.46 * Math.cos(Math.PI / half * distance);
      case 1 -> 0.5 + 0.5 * Math.cos(Math.PI / half * distance);
      case 2 -> kaiser(distance, half);
      default -> throw new Fault("the window type must be 0, 1, 2 or minus a table, not " + type);
    };
  }

  /** Quirk: one of odd length is sampled a twentieth of a step off its centre. */
  private static double kaiser(double distance, int half) {
    double x = (distance % 1 == 0 ? distance + 0.05 : distance) / half;
    return x > 1 ? 0 : Bessel.kaiser(x, KAISER_BETA);
  }

  private static double sum(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    return sum;
  }

  private static double[] scaled(double[] weights, double factor) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= factor;
    }
    return weights;
  }
}
