package org.notchwork.dsp.cascade;

import static org.notchwork.dsp.cascade.Fused.mulAdd;

/**
 * The everyday orders of a {@link FirstOrderCascade}, with no trip through memory between samples.
 * Two stages on, the output is β²·x plus a sum over the state, which does not wait for x.
 *
 * <p>One cascade still leaves the processor waiting, so two can share a loop. Both loops do the
 * very same arithmetic.
 */
final class Registers {
  static final int MOST_STAGES = 8;

  private Registers() {}

  static boolean hold(int stages) {
    return stages == 4 || stages == 6 || stages == 8;
  }

  static void run(FirstOrderCascade cascade, double[] in, double[] out, int from, int to) {
    int stages = cascade.order;
    double beta = cascade.beta;
    double gain = cascade.feedback;
    double y = cascade.lastOutput;
    double w0 = cascade.past[0];
    double w1 = cascade.past[1];
    double w2 = cascade.past[2];
    double w3 = cascade.past[3];
    double w4 = cascade.past[4];
    double w5 = cascade.past[5];
    double w6 = cascade.past[6];
    double w7 = cascade.past[7];
    double w8 = cascade.past[8];
    for (int n = from; n < to; n++) {
      double old = w0;
      w0 = mulAdd(y, gain, in[n]);
      y = afterTwo(beta, old, w1, w2, w0);
      w1 = afterOne(beta, old, w1, w0);
      old = w2;
      w2 = y;
      y = afterTwo(beta, old, w3, w4, w2);
      w3 = afterOne(beta, old, w3, w2);
      old = w4;
      w4 = y;
      if (stages > 4) {
        y = afterTwo(beta, old, w5, w6, w4);
        w5 = afterOne(beta, old, w5, w4);
        old = w6;
        w6 = y;
      }
      if (stages > 6) {
        y = afterTwo(beta, old, w7, w8, w6);
        w7 = afterOne(beta, old, w7, w6);
        w8 = y;
      }
      out[n] = y;
    }
    keep(cascade, y, w0, w1, w2, w3, w4, w5, w6, w7, w8);
  }

  /** The two are of one order. */
  static void runTwo(
      FirstOrderCascade left,
      double[] leftIn,
      double[] leftOut,
      FirstOrderCascade right,
      double[] rightIn,
      double[] rightOut,
      int from,
      int to) {
    int stages = left.order;
    double lBeta = left.beta;
    double lGain = left.feedback;
    double lY = left.lastOutput;
    double l0 = left.past[0];
    double l1 = left.past[1];
    double l2 = left.past[2];
    double l3 = left.past[3];
    double l4 = left.past[4];
    double l5 = left.past[5];
    double l6 = left.past[6];
    double l7 = left.past[7];
    double l8 = left.past[8];
    double rBeta = right.beta;
    double rGain = right.feedback;
    double rY = right.lastOutput;
    double r0 = right.past[0];
    double r1 = right.past[1];
    double r2 = right.past[2];
    double r3 = right.past[3];
    double r4 = right.past[4];
    double r5 = right.past[5];
    double r6 = right.past[6];
    double r7 = right.past[7];
    double r8 = right.past[8];
    for (int n = from; n < to; n++) {
      double lOld = l0;
      l0 = mulAdd(lY, lGain, leftIn[n]);
      double rOld = r0;
      r0 = mulAdd(rY, rGain, rightIn[n]);
      lY = afterTwo(lBeta, lOld, l1, l2, l0);
      l1 = afterOne(lBeta, lOld, l1, l0);
      lOld = l2;
      l2 = lY;
      rY = afterTwo(rBeta, rOld, r1, r2, r0);
      r1 = afterOne(rBeta, rOld, r1, r0);
      rOld = r2;
      r2 = rY;
      lY = afterTwo(lBeta, lOld, l3, l4, l2);
      l3 = afterOne(lBeta, lOld, l3, l2);
      lOld = l4;
      l4 = lY;
      rY = afterTwo(rBeta, rOld, r3, r4, r2);
      r3 = afterOne(rBeta, rOld, r3, r2);
      rOld = r4;
      r4 = rY;
      if (stages > 4) {
        lY = afterTwo(lBeta, lOld, l5, l6, l4);
        l5 = afterOne(lBeta, lOld, l5, l4);
        lOld = l6;
        l6 = lY;
        rY = afterTwo(rBeta, rOld, r5, r6, r4);
        r5 = afterOne(rBeta, rOld, r5, r4);
        rOld = r6;
        r6 = rY;
      }
      if (stages > 6) {
        lY = afterTwo(lBeta, lOld, l7, l8, l6);
        l7 = afterOne(lBeta, lOld, l7, l6);
        l8 = lY;
        rY = afterTwo(rBeta, rOld, r7, r8, r6);
        r7 = afterOne(rBeta, rOld, r7, r6);
        r8 = rY;
      }
      leftOut[n] = lY;
      rightOut[n] = rY;
    }
    keep(left, lY, l0, l1, l2, l3, l4, l5, l6, l7, l8);
    keep(right, rY, r0, r1, r2, r3, r4, r5, r6, r7, r8);
  }

  private static void keep(
      FirstOrderCascade cascade,
      double y,
      double w0,
      double w1,
      double w2,
      double w3,
      double w4,
      double w5,
      double w6,
      double w7,
      double w8) {
    double[] past = cascade.past;
    past[0] = w0;
    past[1] = w1;
    past[2] = w2;
    past[3] = w3;
    past[4] = w4;
    past[5] = w5;
    past[6] = w6;
    past[7] = w7;
    past[8] = w8;
    cascade.lastOutput = y;
  }

  /** The next output of a stage, from its last input and output, and its next input. */
  private static double afterOne(double beta, double lastIn, double lastOut, double in) {
    return mulAdd(-beta, in, mulAdd(beta, lastOut, lastIn));
  }

  /** The same for two stages, with what last passed between them. */
  private static double afterTwo(
      double beta, double lastIn, double between, double lastOut, double in) {
    double rest = mulAdd(-beta, mulAdd(beta, between, lastIn), mulAdd(beta, lastOut, between));
    return mulAdd(beta * beta, in, rest);
  }
}
