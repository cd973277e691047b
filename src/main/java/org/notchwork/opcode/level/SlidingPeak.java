package org.notchwork.opcode.level;

import org.notchwork.unit.Numbers;

/** The greatest of the last so many values, none negative, in constant time per value. */
final class SlidingPeak {
  private double[] current = {};

  /** For each place in the stretch before this one, the greatest value after it. */
  private double[] remaining = {};

  private int position;
  private double peakSoFar;

  void reset(int length) {
    current = Numbers.buffer(current, length, "the look-ahead");
    remaining = Numbers.buffer(remaining, length, "the look-ahead");
    position = 0;
    peakSoFar = 0;
  }

  /** Pushes the sizes of some samples. For each, gives the value that it drops and the new peak. */
  void push(double[] in, double scale, double[] dropped, double[] peaks, int from, int to) {
    for (int start = from; start < to; ) {
      int end = start + Math.min(to - start, current.length - position);
      double peak = peakSoFar;
      for (int i = start, shift = position - start; i < end; i++) {
        double value = Math.abs(in[i] * scale);
        dropped[i] = current[shift + i];
        current[shift + i] = value;
        peak = greater(value, peak);
        peaks[i] = greater(remaining[shift + i], peak);
      }
      peakSoFar = peak;
      position += end - start;
      if (position == current.length) {
        beginStretch();
      }
      start = end;
    }
  }

  private void beginStretch() {
    double peak = 0;
    for (int i = current.length - 1; i >= 0; i--) {
      remaining[i] = peak;
      peak = greater(current[i], peak);
    }
    position = 0;
    peakSoFar = 0;
  }

  /** Quicker than Math.max, which also looks for NaN and for -0. */
  private static double greater(double value, double peak) {
    return value > peak ? value : peak;
  }
}
