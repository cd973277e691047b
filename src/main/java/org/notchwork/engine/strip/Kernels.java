package org.notchwork.engine.strip;

import org.notchwork.dsp.jit.OutOfLine;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.lang.orchestra.Operator;

/**
 * The loops of expressions over lanes. The JIT vectorises each, which takes it long, so they are
 * few.
 */
final class Kernels {
  private Kernels() {}

  @OutOfLine
  static void hold(double[] values, int[] periodOfFrame, double[] out, int frames) {
    for (int i = 0; i < frames; i++) {
      out[i] = values[periodOfFrame[i]];
    }
  }

  /** Returns false, and does nothing, for an operator that has no loop here. */
  static boolean combine(
      Operator operator, double[] left, double[] right, double[] out, int count) {
    switch (operator) {
      case ADD -> Lanes.add(left, right, 1, out, count);
      case SUBTRACT -> Lanes.add(left, right, -1, out, count);
      case MULTIPLY -> multiply(left, right, out, count);
      case DIVIDE -> divide(left, right, out, count);
      default -> {
        return false;
      }
    }
    return true;
  }

  static void scale(double[] in, double factor, double[] out, int count) {
    affine(in, factor, -0.0, out, count); // the one term that changes no number, not even a zero
  }

  static void offset(double[] in, double term, double[] out, int count) {
    affine(in, 1, term, out, count);
  }

  @OutOfLine
  private static void affine(double[] in, double factor, double term, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = in[i] * factor + term;
    }
  }

  @OutOfLine
  private static void multiply(double[] left, double[] right, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] * right[i];
    }
  }

  @OutOfLine
  private static void divide(double[] left, double[] right, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] / right[i];
    }
  }
}
