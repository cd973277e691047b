package org.notchwork.dsp.cascade;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.dsp.jit.OutOfLine;

/**
 * Sections of v[n] = x[n] - b·v[n-1] - a·v[n-2] and y[n] = a·v[n] + b·v[n-1] + v[n-2], where r =
 * exp(-π·f / (sr·Q)), a = r² and b = -2r·cos(2π·f / sr).
 */
public final class SecondOrderCascade extends Cascade {
  // A section's numbers lie side by side.
  private static final int A = 0;
  private static final int B = 1;
  private static final int STRIDE = 2;

  // Low, narrow sections amplify a recurrence's rounding, so those get exact coefficients.
  private static final double LOWEST_STEPPED_RADIANS = 0.003;
  private static final double HIGHEST_STEPPED_Q = 50;
  private static final int STEPS_PER_ANCHOR = 32;

  private final double radiansPerHertz;
  private double[] coefficients = {};
  private double[] state = {};
  private double frequency = Double.NaN;
  private double q;
  private double separation;
  private boolean linear;
  private boolean stable;

  public SecondOrderCascade(double sampleRate) {
    radiansPerHertz = Math.PI / sampleRate;
  }

  @Override
  public void setOrder(int sections) {
    if (STRIDE * sections > state.length) {
      state = Arrays.copyOf(state, STRIDE * sections);
      coefficients = new double[STRIDE * sections];
    }
    if (sections > order) {
      Arrays.fill(state, STRIDE * order, STRIDE * sections, 0);
      frequency = Double.NaN;
    }
    order = sections;
  }

  @Override
  public void clearStages() {
    Arrays.fill(state, 0, STRIDE * order, 0);
  }

  /** Section j is at f·(1 + separation·j) if they are spaced linearly, else at f·separation^j. */
  public void tune(double hertz, double newQ, boolean spacedLinearly, double spacing, double gain) {
    double lowest = Math.abs(hertz);
    double apart = Math.abs(spacing);
    if (lowest != frequency || newQ != q || apart != separation || spacedLinearly != linear) {
      frequency = lowest;
      q = newQ;
      separation = apart;
      linear = spacedLinearly;
      boolean stepped =
          linear
              && 2 * radiansPerHertz * lowest > LOWEST_STEPPED_RADIANS
              && q > 0
              && q < HIGHEST_STEPPED_Q;
      stable = stepped ? stepCoefficients() : computeCoefficients();
    }
    setLoop(gain, stable);
  }

  private boolean computeCoefficients() {
    boolean allStable = true;
    double ratio = 1;
    for (int j = 0; j < order; j++) {
      double hertz = linear ? frequency + frequency * separation * j : frequency * ratio;
      ratio *= separation;
      double radius = Series.exp(-(hertz * radiansPerHertz / q));
      double b = -2 * radius * Series.cos(hertz * (2 * radiansPerHertz));
      coefficients[STRIDE * j + A] = radius * radius;
      coefficients[STRIDE * j + B] = b;
      allStable &= radius <= 1 && !Double.isNaN(b);
    }
    return allStable;
  }

  /** Evenly spaced poles are a geometric series in the complex plane. */
  private boolean stepCoefficients() {
    double step = frequency * separation * radiansPerHertz;
    double shrink = Math.exp(-step / q);
    double turnRe = shrink * Math.cos(2 * step);
    double turnIm = shrink * Math.sin(2 * step);
    double re = 0;
    double im = 0;
    for (int j = 0; j < order; j++) {
      if (j % STEPS_PER_ANCHOR == 0) {
        double angle = frequency * radiansPerHertz + step * j;
        double radius = Math.exp(-angle / q);
        re = radius * Math.cos(2 * angle);
        im = radius * Math.sin(2 * angle);
      }
      coefficients[STRIDE * j + A] = re * re + im * im;
      coefficients[STRIDE * j + B] = -2 * re;
      double turned = re * turnRe - im * turnIm;
      im = re * turnIm + im * turnRe;
      re = turned;
    }
    return !Double.isNaN(re);
  }

  /** A section's output is a·x plus a sum over its state; two sections on, a·a'·x plus another. */
  @Override
  @OutOfLine
  void runLookingAhead(double[] in, double[] out, int from, int to) {
    double[] c = coefficients;
    double[] v = state;
    int end = STRIDE * order;
    double gain = feedback;
    double x = lastOutput;
    for (int n = from; n < to; n++) {
      x = mulAdd(x, gain, in[n]);
      int j = 0;
      for (; j < end - 3; j += 2 * STRIDE) {
        double a0 = c[j];
        double a1 = c[j + 2];
        double p0 = c[j + 1] * v[j];
        double p1 = c[j + 3] * v[j + 2];
        double t0 = mulAdd(a0, v[j + 1], p0);
        double t1 = mulAdd(a1, v[j + 3], p1);
        double s0 = (p0 + v[j + 1]) - a0 * t0;
        double s1 = (p1 + v[j + 3]) - a1 * t1;
        v[j + 1] = v[j];
        v[j + 3] = v[j + 2];
        v[j] = x - t0;
        v[j + 2] = mulAdd(a0, x, s0) - t1;
        x = mulAdd(a0 * a1, x, mulAdd(a1, s0, s1));
      }
      if (j < end) {
        x = section(j, x);
      }
      out[n] = x;
    }
    lastOutput = x;
  }

  @Override
  void runPlainly(double[] in, double[] out, int from, int to) {
    for (int n = from; n < to; n++) {
      double x = in[n] + lastOutput * feedback;
      for (int j = 0; j < STRIDE * order; j += STRIDE) {
        x = section(j, x);
      }
      lastOutput = x;
      out[n] = x;
    }
  }

  private double section(int at, double x) {
    double a = coefficients[at + A];
    double b = coefficients[at + B];
    double v1 = state[at];
    double v2 = state[at + 1];
    double v = x - b * v1 - a * v2;
    state[at] = v;
    state[at + 1] = v1;
    return a * v + b * v1 + v2;
  }

  @Override
  double tidyState() {
    return tidy(state, 0, STRIDE * order);
  }
}
