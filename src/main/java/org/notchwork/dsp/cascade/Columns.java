package org.notchwork.dsp.cascade;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.dsp.jit.OutOfLine;

/**
 * A long row of first-order stages, laid out in columns of four so that the JIT can use vector
 * instructions across the columns. Only a short scan over the columns is left to be done in turn.
 *
 * <p>A stage is w'[j] = β·w[j] + v[j], and hands on the carry v[j+1] = w[j] - β·w'[j]. Over a
 * column, the carry out is β⁴ times the carry in, plus a sum over the column's state.
 */
final class Columns {
  /** Four columns of four, which is the step of the scan. */
  static final int STAGES_PER_STEP = 16;

  private static final int ROWS = 4;

  private final double[][] rows;

  /** Each column's sum, or for the length of a step its carry in. */
  private final double[] carries;

  private int count;

  /** The β for which the last step left the sums; NaN if the state has changed since. */
  private double summedFor = Double.NaN;

  /** With its header each array fills whole cache lines, so that all have the same alignment. */
  Columns(int mostStages) {
    rows = new double[ROWS + 1][(mostStages / ROWS + 1 | 7) - 1];
    carries = rows[ROWS];
  }

  /** How many values of the state are here, and not in the array that they were taken from. */
  int held() {
    return count * ROWS;
  }

  void take(double[] state, int values) {
    count = values / ROWS;
    summedFor = Double.NaN;
    for (int j = 0; j < values; j++) {
      rows[j % ROWS][j / ROWS] = state[j];
    }
  }

  void giveBack(double[] state) {
    for (int j = 0; j < held(); j++) {
      state[j] = rows[j % ROWS][j / ROWS];
    }
    count = 0;
  }

  double tidy() {
    summedFor = Double.NaN;
    double size = 0;
    for (int row = 0; row < ROWS; row++) {
      size += Cascade.tidy(rows[row], 0, count);
    }
    return size;
  }

  /** Takes one sample, and returns the carry into the stage after the last. */
  double step(double input, double beta) {
    if (beta != summedFor) {
      sumColumns(rows[0], rows[1], rows[2], rows[3], beta);
      summedFor = beta;
    }
    double carry = scan(input - beta * rows[0][0], beta * beta * (beta * beta));
    update(rows[0], rows[1], rows[2], rows[3], beta);
    return carry;
  }

  @OutOfLine
  private void sumColumns(double[] w0, double[] w1, double[] w2, double[] w3, double beta) {
    double[] sums = carries;
    for (int c = 0, end = count; c < end; c++) {
      sums[c] = sum(w0[c], w1[c], w2[c], w3[c], beta);
    }
  }

  private static double sum(double w0, double w1, double w2, double w3, double beta) {
    return (1 - beta) * (1 + beta) * mulAdd(-beta, mulAdd(-beta, mulAdd(-beta, w0, w1), w2), w3);
  }

  /** Replaces each column's sum with its carry in, looking four columns ahead. */
  @OutOfLine
  private double scan(double first, double gain) {
    double[] sums = carries;
    double gain2 = gain * gain;
    double gain4 = gain2 * gain2;
    double carry = first;
    for (int c = 0, end = count - 3; c < end; c += 4) {
      double one = sums[c];
      double two = mulAdd(gain, one, sums[c + 1]);
      double third = sums[c + 2];
      double four = mulAdd(gain2, two, mulAdd(gain, third, sums[c + 3]));
      double halfway = mulAdd(gain2, carry, two);
      sums[c] = carry;
      sums[c + 1] = mulAdd(gain, carry, one);
      sums[c + 2] = halfway;
      sums[c + 3] = mulAdd(gain, halfway, third);
      carry = mulAdd(gain4, carry, four);
    }
    return carry;
  }

  /** Also makes the sums for the next step, while the new state is at hand. */
  @OutOfLine
  private void update(double[] w0, double[] w1, double[] w2, double[] w3, double beta) {
    double[] in = carries;
    for (int c = 0, end = count; c < end; c++) {
      double old0 = w0[c];
      double old1 = w1[c];
      double old2 = w2[c];
      double new0 = mulAdd(beta, old0, in[c]);
      double new1 = mulAdd(beta, old1 - new0, old0);
      double new2 = mulAdd(beta, old2 - new1, old1);
      double new3 = mulAdd(beta, w3[c] - new2, old2);
      w0[c] = new0;
      w1[c] = new1;
      w2[c] = new2;
      w3[c] = new3;
      in[c] = sum(new0, new1, new2, new3, beta);
    }
  }
}
