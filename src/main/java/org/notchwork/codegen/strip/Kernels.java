package org.notchwork.codegen.strip;

import java.util.function.DoubleUnaryOperator;
import org.notchwork.orchestra.Operator;
import org.notchwork.unit.value.Operators;

/** The loops of expressions over lanes. Each is a method of its own, which the JIT vectorises. */
final class Kernels {
  private Kernels() {}

  static void hold(double[] values, int[] periodOfFrame, double[] out, int frames) {
    for (int i = 0; i < frames; i++) {
      out[i] = values[periodOfFrame[i]];
    }
  }

  static void combine(Operator operator, double[] left, double[] right, double[] out, int count) {
    switch (operator) {
      case ADD -> add(left, right, out, count);
      case SUBTRACT -> subtract(left, right, out, count);
      case MULTIPLY -> multiply(left, right, out, count);
      case DIVIDE -> divide(left, right, out, count);
      default -> {
        for (int i = 0; i < count; i++) {
          out[i] = Operators.apply(operator, left[i], right[i]);
        }
      }
    }
  }

  static void apply(DoubleUnaryOperator function, double[] in, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = function.applyAsDouble(in[i]);
    }
  }

  static void scale(double[] in, double factor, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = in[i] * factor;
    }
  }

  static void scaleByPeriod(double[] lane, double[] factors, int[] periodOfFrame, int frames) {
    for (int i = 0; i < frames; i++) {
      lane[i] *= factors[periodOfFrame[i]];
    }
  }

  static void offset(double[] in, double term, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = in[i] + term;
    }
  }

  private static void add(double[] left, double[] right, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] + right[i];
    }
  }

  private static void subtract(double[] left, double[] right, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] - right[i];
    }
  }

  private static void multiply(double[] left, double[] right, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] * right[i];
    }
  }

  private static void divide(double[] left, double[] right, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] / right[i];
    }
  }
}
