package org.notchwork.dsp.cascade;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.dsp.jit.OutOfLine;

/**
 * Stages of y[n] = β·(x[n] + y[n-1]) - x[n-1], where β = (1 - w) / (1 + w) and w = π·|f| / sr.
 *
 * <p>Each stage's last input is the last output of the stage before, so N + 1 values hold the
 * state. They are kept with every other sign turned, which makes stage j w'[j] = (β·w[j] + w[j-1])
 * - β·w'[j-1]: two multiply-adds, with no sign to change.
 */
public final class FirstOrderCascade extends Cascade {

  private static final int LEAST_IN_COLUMNS = 96;

  private final double radiansPerHertz;
  double[] past = new double[Registers.MOST_STAGES + 1];
  private Columns columns = new Columns(0);
  double beta;

  // Stages that join the row did not hear their neighbours, so for one sample inputs are kept
  // apart.
  private double[] pastInputs = new double[Registers.MOST_STAGES];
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
  @OutOfLine
  void runLookingAhead(double[] in, double[] out, int from, int to) {
    if (joined) {
      runPlainly(in, out, from, from + 1);
      runLookingAhead(in, out, from + 1, to);
    } else if (Registers.hold(order)) {
      Registers.run(this, in, out, from, to);
    } else if (order < LEAST_IN_COLUMNS) {
      runInFours(in, out, from, to);
    } else {
      runInColumns(in, out, from, to);
    }
  }

  /**
   * As {@link #process} of this and of another, but sooner. An output may be no array but its own
   * input.
   */
  @OutOfLine
  public void processWith(
      double[] in,
      double[] out,
      FirstOrderCascade other,
      double[] otherIn,
      double[] otherOut,
      int from,
      int to) {
    for (int start = from; start < to; ) {
      int end = start + Math.min(to - start, Math.min(untilTidying(), other.untilTidying()));
      if (order == other.order
          && Registers.hold(order)
          && isOrdinary()
          && other.isOrdinary()
          && !joined
          && !other.joined) {
        Registers.runTwo(this, in, out, other, otherIn, otherOut, start, end);
        count(end - start);
        other.count(end - start);
      } else {
        process(in, out, start, end);
        other.process(otherIn, otherOut, start, end);
      }
      start = end;
    }
  }

  @OutOfLine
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

  /** Takes one sample from a stage to the output, given that stage's input and its last. */
  private double runSingly(int first, double input, double lastInput) {
    double x = input;
    double before = lastInput;
    for (int j = first; j <= order; j++) {
      double own = past[j];
      x = mulAdd(-beta, x, mulAdd(beta, own, before));
      past[j] = x;
      before = own;
    }
    return outputOf(x);
  }

  private double outputOf(double lastStage) {
    return (order & 1) == 0 ? lastStage : 0 - lastStage;
  }

  /** Four stages on, the output is β⁴·x plus a sum over the state, which does not wait for x. */
  @OutOfLine
  private void runInFours(double[] in, double[] out, int from, int to) {
    double[] w = past;
    int stages = order;
    double b = beta;
    double b2 = b * b;
    double b4 = b2 * b2;
    double gain = feedback;
    double x = lastOutput;
    for (int n = from; n < to; n++) {
      x = mulAdd(x, gain, in[n]);
      double before = w[0];
      w[0] = x;
      int j = 1;
      for (; j < stages - 2; j += 4) {
        double first = mulAdd(b, w[j], before);
        double third = mulAdd(b, w[j + 2], w[j + 1]);
        double firstPair = mulAdd(-b, first, mulAdd(b, w[j + 1], w[j]));
        double secondPair = mulAdd(-b, third, mulAdd(b, w[j + 3], w[j + 2]));
        double halfway = mulAdd(b2, x, firstPair);
        before = w[j + 3];
        w[j] = mulAdd(-b, x, first);
        w[j + 1] = halfway;
        w[j + 2] = mulAdd(-b, halfway, third);
        x = mulAdd(b4, x, mulAdd(b2, firstPair, secondPair));
        w[j + 3] = x;
      }
      x = runSingly(j, x, before);
      out[n] = x;
    }
    lastOutput = x;
  }

  @Override
  void runPlainly(double[] in, double[] out, int from, int to) {
    columns.giveBack(past);
    for (int n = from; n < to; n++) {
      double x = in[n] + lastOutput * feedback;
      for (int j = 0; j < order; j++) {
        double y = beta * (past[j + 1] - x) + (joined ? pastInputs[j] : past[j]);
        past[j] = x;
        x = y;
      }
      past[order] = x;
      joined = false;
      lastOutput = outputOf(x);
      out[n] = lastOutput;
    }
  }

  @Override
  double tidyState() {
    return columns.tidy() + tidy(past, columns.held(), order + 1);
  }
}
