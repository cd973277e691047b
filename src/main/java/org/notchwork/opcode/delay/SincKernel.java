package org.notchwork.opcode.delay;

import java.util.Arrays;
import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Numbers;

/**
 * The weights that interpolate at a place between two samples: sin(π d) / (π d) at a distance d,
 * under the window (1 - c d^2)^2, which closes a little outside the last of them.
 */
final class SincKernel {
  private static final int MIN_WIDTH = 4;
  private static final int MAX_WIDTH = 1024;

  /** Nearer to a sample than about this, that sample alone is taken. */
  private static final double ON_THE_SAMPLE = 1e-8;

  private double[] weights = {};

  /** Each weight's distance from the sample before the place. */
  private double[] offsets = {};

  private double[] signs = {};
  private double closing;
  private int first;
  private int count;

  /** The width is rounded to a multiple of four. */
  void setWidth(double asked) {
    int width = 4 * (int) Math.max(MIN_WIDTH / 4, Math.min(0.5 + 0.25 * asked, MAX_WIDTH / 4));
    int half = width / 2;
    if (width != weights.length) {
      weights = new double[width];
      offsets = new double[width];
      Arrays.setAll(offsets, i -> i + 1 - half);
      signs = new double[width];
      Arrays.setAll(signs, i -> i % 2 == 0 ? 1 : -1);
      closing = (1 - Math.pow(width * 0.85172, -0.89624)) / (half * half);
    }
  }

  boolean isNarrowest() {
    return weights.length == MIN_WIDTH;
  }

  /** Whether the last place lay on a sample, which is then taken alone. */
  boolean isOnSample() {
    return count == 1;
  }

  /** As {@link #aim}, with the weights of the cubic through four samples. */
  void aimCubic(double place, int length) {
    int whole = (int) place;
    double fraction = place - whole;
    count = MIN_WIDTH;
    first = (whole == 0 ? length : whole) - 1;
    weights[0] = Numbers.cubic(1, 0, 0, 0, fraction);
    weights[1] = Numbers.cubic(0, 1, 0, 0, fraction);
    weights[2] = Numbers.cubic(0, 0, 1, 0, fraction);
    weights[3] = Numbers.cubic(0, 0, 0, 1, fraction);
  }

  /** Centres the weights on a place in a ring of some length. */
  void aim(double place, int length) {
    int whole = (int) place;
    double fraction = place - whole;
    if (fraction * (1 - fraction) <= ON_THE_SAMPLE) {
      first = (int) (place + 0.5) % length;
      count = 1;
      weights[0] = 1;
      return;
    }
    count = weights.length;
    first = whole + 1 - count / 2;
    first = first < 0 ? Math.floorMod(first, length) : first;
    double sine = Math.sin(Math.PI * fraction) / Math.PI;
    for (int i = 0; i < weights.length; i++) {
      double distance = offsets[i] - fraction;
      double window = 1 - closing * distance * distance;
      weights[i] = signs[i] * sine * window * window / distance;
    }
  }

  double gather(DelayLine line) {
    double sum = 0;
    if (first + count <= line.length()) {
      for (int i = 0; i < count; i++) {
        sum += weights[i] * line.at(first + i);
      }
      return sum;
    }
    for (int i = 0, index = first; i < count; i++, index = line.after(index)) {
      sum += weights[i] * line.at(index);
    }
    return sum;
  }

  void scatter(double sample, DelayLine line) {
    if (first + count <= line.length()) {
      for (int i = 0; i < count; i++) {
        line.add(first + i, weights[i] * sample);
      }
      return;
    }
    for (int i = 0, index = first; i < count; i++, index = line.after(index)) {
      line.add(index, weights[i] * sample);
    }
  }
}
