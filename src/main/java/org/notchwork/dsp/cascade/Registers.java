package org.notchwork.dsp.cascade;

import static java.lang.Math.fma;

import org.notchwork.dsp.jit.Fused;
import org.notchwork.dsp.jit.OutOfLine;

/**
 * The everyday orders of a {@link FirstOrderCascade}, with no trip through memory between samples.
 * Two stages on, the output is β²·x plus a sum over the state, which does not wait for x.
 *
 * <p>One cascade still leaves the processor waiting, so two can share a loop. Both loops do the
 * very same arithmetic. They call no helper, not even {@link Fused}, since until a loop is
 * optimised the JVM counts each call, and most notes are over by then.
 */
final class Registers {
  static final int MOST_STAGES = 8;

  private Registers() {}

  static boolean hold(int stages) {
    return Fused.IN_HARDWARE && (stages == 4 || stages == 6 || stages == 8);
  }

  @OutOfLine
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
      w0 = fma(y, gain, in[n]);
      double carry = fma(beta, w1, old);
      y = fma(beta * beta, w0, fma(-beta, carry, fma(beta, w2, w1)));
      w1 = fma(-beta, w0, carry);
      old = w2;
      w2 = y;
      carry = fma(beta, w3, old);
      y = fma(beta * beta, w2, fma(-beta, carry, fma(beta, w4, w3)));
      w3 = fma(-beta, w2, carry);
      old = w4;
      w4 = y;
      if (stages > 4) {
        carry = fma(beta, w5, old);
        y = fma(beta * beta, w4, fma(-beta, carry, fma(beta, w6, w5)));
        w5 = fma(-beta, w4, carry);
        old = w6;
        w6 = y;
      }
      if (stages > 6) {
        carry = fma(beta, w7, old);
        y = fma(beta * beta, w6, fma(-beta, carry, fma(beta, w8, w7)));
        w7 = fma(-beta, w6, carry);
        w8 = y;
      }
      out[n] = y;
    }
    keep(cascade, y, w0, w1, w2, w3, w4, w5, w6, w7, w8);
  }

  /** The two are of one order. */
  @OutOfLine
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
      l0 = fma(lY, lGain, leftIn[n]);
      double rOld = r0;
      r0 = fma(rY, rGain, rightIn[n]);
      double lCarry = fma(lBeta, l1, lOld);
      lY = fma(lBeta * lBeta, l0, fma(-lBeta, lCarry, fma(lBeta, l2, l1)));
      l1 = fma(-lBeta, l0, lCarry);
      lOld = l2;
      l2 = lY;
      double rCarry = fma(rBeta, r1, rOld);
      rY = fma(rBeta * rBeta, r0, fma(-rBeta, rCarry, fma(rBeta, r2, r1)));
      r1 = fma(-rBeta, r0, rCarry);
      rOld = r2;
      r2 = rY;
      lCarry = fma(lBeta, l3, lOld);
      lY = fma(lBeta * lBeta, l2, fma(-lBeta, lCarry, fma(lBeta, l4, l3)));
      l3 = fma(-lBeta, l2, lCarry);
      lOld = l4;
      l4 = lY;
      rCarry = fma(rBeta, r3, rOld);
      rY = fma(rBeta * rBeta, r2, fma(-rBeta, rCarry, fma(rBeta, r4, r3)));
      r3 = fma(-rBeta, r2, rCarry);
      rOld = r4;
      r4 = rY;
      if (stages > 4) {
        lCarry = fma(lBeta, l5, lOld);
        lY = fma(lBeta * lBeta, l4, fma(-lBeta, lCarry, fma(lBeta, l6, l5)));
        l5 = fma(-lBeta, l4, lCarry);
        lOld = l6;
        l6 = lY;
        rCarry = fma(rBeta, r5, rOld);
        rY = fma(rBeta * rBeta, r4, fma(-rBeta, rCarry, fma(rBeta, r6, r5)));
        r5 = fma(-rBeta, r4, rCarry);
        rOld = r6;
        r6 = rY;
      }
      if (stages > 6) {
        lCarry = fma(lBeta, l7, lOld);
        lY = fma(lBeta * lBeta, l6, fma(-lBeta, lCarry, fma(lBeta, l8, l7)));
        l7 = fma(-lBeta, l6, lCarry);
        l8 = lY;
        rCarry = fma(rBeta, r7, rOld);
        rY = fma(rBeta * rBeta, r6, fma(-rBeta, rCarry, fma(rBeta, r8, r7)));
        r7 = fma(-rBeta, r6, rCarry);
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
}
