package org.notchwork.dsp.cascade;

import java.util.Arrays;

/**
 * Stages of y[n] = β·(x[n] + y[n-1]) - x[n-1], where β = (1 - w) / (1 + w) and w = π·|f| / sr.
 *
 * <p>Each stage's last input is the last output of the stage before, so N + 1 values hold the
 * state.
 */
public final class FirstOrderCascade extends Cascade {
  private final double radiansPerHertz;
  private double[] past = {0};
  private double beta;

  // Stages that join the row did not hear their neighbours, so for one sample inputs are kept
  // apart.
  private double[] pastInputs = {};
  private boolean joined;

  public FirstOrderCascade(double sampleRate) {
    radiansPerHertz = Math.PI / sampleRate;
  }

  @Override
  public void setOrder(int stages) {
    int before = order;
    resize(stages);
    if (before == 0) {
      clearStages();
    } else if (stages > before) {
      Arrays.fill(past, before + 1, stages + 1, 0);
      Arrays.fill(pastInputs, before, stages, 0);
    }
  }

  @Override
  public void resumeOrder(int stages) {
    resize(stages);
    wake();
  }

  private void resize(int stages) {
    if (stages >= past.length) {
      past = Arrays.copyOf(past, stages + 1);
      pastInputs = Arrays.copyOf(pastInputs, stages);
    }
    if (!joined) {
      System.arraycopy(past, 0, pastInputs, 0, order);
    }
    joined |= stages > order;
    order = stages;
  }

  @Override
  public void clearStages() {
    Arrays.fill(past, 0, order + 1, 0);
    joined = false;
  }

  public void tune(double hertz, double gain) {
    double w = radiansPerHertz * Math.abs(hertz);
    beta = (1 - w) / (1 + w);
    setLoop(gain, !Double.isNaN(beta));
  }

  /** Four stages on, the output is β⁴·x plus a sum over the state, which does not wait for x. */
  @Override
  void runLookingAhead(double[] in, double[] out, int from, int to) {
    if (joined) {
      runPlainly(in, out, from, from + 1);
      runLookingAhead(in, out, from + 1, to);
      return;
    }
    double[] z = past;
    int stages = order;
    double b = beta;
    double b2 = b * b;
    double b3 = b2 * b;
    double b4 = b2 * b2;
    double c3 = (b - 1) * (b + 1);
    double c2 = b * c3;
    double c1 = b2 * c3;
    double gain = feedback;
    double x = lastOutput;
    for (int n = from; n < to; n++) {
      x = in[n] + x * gain;
      double z0 = z[0];
      z[0] = x;
      int j = 1;
      for (; j < stages - 2; j += 4) {
        double z1 = z[j];
        double z2 = z[j + 1];
        double z3 = z[j + 2];
        double z4 = z[j + 3];
        double y1 = b * (x + z1) - z0;
        double y2 = b * (y1 + z2) - z1;
        z[j] = y1;
        z[j + 1] = y2;
        z[j + 2] = b * (y2 + z3) - z2;
        x = b4 * x + ((c1 * z1 - b3 * z0) + (c2 * z2 + b * z4) + c3 * z3);
        z[j + 3] = x;
        z0 = z4;
      }
      for (; j <= stages; j++) {
        double z1 = z[j];
        x = b * x + (b * z1 - z0);
        z[j] = x;
        z0 = z1;
      }
      out[n] = x;
    }
    lastOutput = x;
  }

  @Override
  void runPlainly(double[] in, double[] out, int from, int to) {
    for (int n = from; n < to; n++) {
      double x = in[n] + lastOutput * feedback;
      for (int j = 0; j < order; j++) {
        double y = beta * (x + past[j + 1]) - (joined ? pastInputs[j] : past[j]);
        past[j] = x;
        x = y;
      }
      past[order] = x;
      joined = false;
      lastOutput = x;
      out[n] = x;
    }
  }

  @Override
  double tidyState() {
    return tidy(past, order + 1);
  }
}
