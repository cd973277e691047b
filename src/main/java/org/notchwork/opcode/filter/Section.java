package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.unit.Numbers;

/** A biquad in direct form I: y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2]. */
final class Section {
  private double b0;
  private double b1;
  private double b2;
  private double a1;
  private double a2;
  private double lastIn;
  private double earlierIn;
  private double lastOut;
  private double earlierOut;

  /** Sets the coefficients, each divided by {@code a0}. */
  void set(double b0, double b1, double b2, double a0, double a1, double a2) {
    double scale = 1 / a0;
    this.b0 = b0 * scale;
    this.b1 = b1 * scale;
    this.b2 = b2 * scale;
    this.a1 = a1 * scale;
    this.a2 = a2 * scale;
  }

  void setPoles(double a1, double a2) {
    this.a1 = a1;
    this.a2 = a2;
  }

  void dropSecondPole() {
    a2 = 0;
  }

  void clear() {
    lastIn = 0;
    earlierIn = 0;
    lastOut = 0;
    earlierOut = 0;
  }

  void filter(double[] in, double[] out, int from, int to) {
    double x1 = lastIn;
    double x2 = earlierIn;
    double y1 = lastOut;
    double y2 = earlierOut;
    for (int i = from; i < to; i++) {
      double x = in[i];
      double y = mulAdd(-a1, y1, b0 * x + b1 * x1 + b2 * x2 - a2 * y2);
      out[i] = y;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
    }
    lastIn = x1;
    earlierIn = x2;
    lastOut = Numbers.flush(y1);
    earlierOut = Numbers.flush(y2);
  }
}
