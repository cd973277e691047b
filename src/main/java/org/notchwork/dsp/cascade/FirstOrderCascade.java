package org.notchwork.dsp.cascade;

import static org.notchwork.dsp.cascade.Fused.mulAdd;

import java.util.Arrays;

/**
 * Stages of y[n] = β·(x[n] + y[n-1]) - x[n-1], where β = (1 - w) / (1 + w) and w = π·|f| / sr.
 *
 * <p>Each stage's last input is the last output of the stage before, so N + 1 values hold the
 * state.
 */
public final class FirstOrderCascade extends Cascade {
  private static final int MOST_IN_REGISTERS = 8;

  private static final int LEAST_IN_COLUMNS = 96;

  private final double radiansPerHertz;
  private double[] past = new double[MOST_IN_REGISTERS + 1];
  private Columns columns = new Columns(0);
  private double beta;

  // Stages that join the row did not hear their neighbours, so for one sample inputs are kept
  // apart.
  private double[] pastInputs = new double[MOST_IN_REGISTERS];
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
    columns.giveBack(past);
    if (stages >= past.length) {
      past = Arrays.copyOf(past, stages + 1);
      pastInputs = Arrays.copyOf(pastInputs, stages);
      columns = stages < LEAST_IN_COLUMNS ? columns : new Columns(stages);
    }
    if (!joined) {
      System.arraycopy(past, 0, pastInputs, 0, order);
    }
    joined |= stages > order;
    order = stages;
  }

  @Override
  public void clearStages() {
    columns.giveBack(past);
    Arrays.fill(past, 0, order + 1, 0);
    joined = false;
  }

  public void tune(double hertz, double gain) {
    double w = radiansPerHertz * Math.abs(hertz);
    beta = (1 - w) / (1 + w);
    setLoop(gain, !Double.isNaN(beta));
  }

  @Override
  void runLookingAhead(double[] in, double[] out, int from, int to) {
    if (joined) {
      runPlainly(in, out, from, from + 1);
      runLookingAhead(in, out, from + 1, to);
    } else if (order == 4 || order == 6 || order == 8) {
      runInRegisters(in, out, from, to);
    } else if (order < LEAST_IN_COLUMNS) {
      runInFours(in, out, from, to);
    } else {
      runInColumns(in, out, from, to);
    }
  }

  private void runInColumns(double[] in, double[] out, int from, int to) {
    int first = order - order % Columns.STAGES_PER_STEP;
    if (columns.held() == 0) {
      columns.take(past, first);
    }
    double x = lastOutput;
    for (int n = from; n < to; n++) {
      double before = past[first];
      x = mulAdd(beta, before, columns.step(mulAdd(x, feedback, in[n]), beta));
      past[first] = x;
      x = runSingly(first + 1, x, before);
      out[n] = x;
    }
    lastOutput = x;
  }

  /** Takes one sample through the stages from one on, given that stage's input and its last. */
  private double runSingly(int first, double input, double lastInput) {
    double x = input;
    double before = lastInput;
    for (int j = first; j <= order; j++) {
      double own = past[j];
      x = mulAdd(beta, x, beta * own - before);
      past[j] = x;
      before = own;
    }
    return x;
  }

  /** Four stages on, the output is β⁴·x plus a sum over the state, which does not wait for x. */
  private void runInFours(double[] in, double[] out, int from, int to) {
    double[] z = past;
    int stages = order;
    double b = beta;
    double b2 = b * b;
    double b4 = b2 * b2;
    double leak = (b - 1) * (b + 1);
    double gain = feedback;
    double x = lastOutput;
    for (int n = from; n < to; n++) {
      x = mulAdd(x, gain, in[n]);
      double z0 = z[0];
      z[0] = x;
      int j = 1;
      for (; j < stages - 2; j += 4) {
        double z1 = z[j];
        double z2 = z[j + 1];
        double z3 = z[j + 2];
        double z4 = z[j + 3];
        double firstPair = mulAdd(b, z2 - z0, leak * z1);
        double secondPair = mulAdd(b, z4 - z2, leak * z3);
        double y2 = mulAdd(b2, x, firstPair);
        z[j] = b * (x + z1) - z0;
        z[j + 1] = y2;
        z[j + 2] = b * (y2 + z3) - z2;
        x = mulAdd(b4, x, mulAdd(b2, firstPair, secondPair));
        z[j + 3] = x;
        z0 = z4;
      }
      x = runSingly(j, x, z0);
      out[n] = x;
    }
    lastOutput = x;
  }

  /** The everyday orders, two stages at a step, with no trip through memory between samples. */
  private void runInRegisters(double[] in, double[] out, int from, int to) {
    int stages = order;
    double b = beta;
    double b2 = b * b;
    double leak = (b - 1) * (b + 1);
    double gain = feedback;
    double gainOverPair = gain * b2;
    double[] z = past;
    double z0 = z[0];
    double z1 = z[1];
    double z2 = z[2];
    double z3 = z[3];
    double z4 = z[4];
    double z5 = z[5];
    double z6 = z[6];
    double z7 = z[7];
    double z8 = z[8];
    double x = lastOutput;
    for (int n = from; n < to; n++) {
      double pair1 = mulAdd(b, z2 - z0, mulAdd(leak, z1, b2 * in[n]));
      double pair2 = mulAdd(b, z4 - z2, leak * z3);
      double pair3 = mulAdd(b, z6 - z4, leak * z5);
      double pair4 = mulAdd(b, z8 - z6, leak * z7);
      double old0 = z0;
      double old2 = z2;
      double old4 = z4;
      double old6 = z6;
      z0 = mulAdd(x, gain, in[n]);
      z2 = mulAdd(x, gainOverPair, pair1);
      z1 = b * (z0 + z1) - old0;
      z4 = mulAdd(b2, z2, pair2);
      z3 = b * (z2 + z3) - old2;
      x = z4;
      if (stages > 4) {
        z6 = mulAdd(b2, z4, pair3);
        z5 = b * (z4 + z5) - old4;
        x = z6;
      }
      if (stages > 6) {
        z8 = mulAdd(b2, z6, pair4);
        z7 = b * (z6 + z7) - old6;
        x = z8;
      }
      out[n] = x;
    }
    z[0] = z0;
    z[1] = z1;
    z[2] = z2;
    z[3] = z3;
    z[4] = z4;
    z[5] = z5;
    z[6] = z6;
    z[7] = z7;
    z[8] = z8;
    lastOutput = x;
  }

  @Override
  void runPlainly(double[] in, double[] out, int from, int to) {
    columns.giveBack(past);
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
    return columns.tidy() + tidy(past, columns.held(), order + 1);
  }
}
