package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/**
 * hilbert: two chains of six allpasses y[n] = c (x[n] - y[n-1]) + x[n-1], whose outputs stay a
 * quarter of a cycle apart from 15 Hz to 15 kHz.
 */
final class Hilbert extends Opcode {
  /** Hutchins's poles, as multiples of the lowest frequency. */
  private static final double[] REAL_POLES = {
    1.2524, 5.5671, 22.3423, 89.6271, 364.7914, 2770.1114
  };

  private static final double[] IMAGINARY_POLES = {
    0.3609, 2.7412, 11.1573, 44.7581, 179.6242, 798.4578
  };
  private static final double LOWEST_FREQUENCY = 15;

  private final Signal realOut = call.signalOut("aReal");
  private final Signal imaginaryOut = call.signalOut("aImaginary");
  private final Signal in = call.signal("aIn");

  private final Chain real = new Chain(REAL_POLES);
  private final Chain imaginary = new Chain(IMAGINARY_POLES);

  Hilbert(Call call) {
    super(call);
  }

  @Override
  public void init() {
    real.start(instance.sampleRate());
    imaginary.start(instance.sampleRate());
  }

  @Override
  public void perform(int from, int to) {
    // Either output may be the same variable as the input, or as the other.
    double[] copy = imaginaryOut.samples();
    System.arraycopy(in.samples(), from, copy, from, to - from);
    if (realOut.samples() != copy) {
      real.filter(copy, realOut.samples(), from, to);
    }
    imaginary.filter(copy, copy, from, to);
  }

  private static final class Chain {
    private final double[] poles;
    private final double[] coefficients;

    /** The last input, then the last output of each stage. */
    private final double[] past;

    Chain(double[] poles) {
      this.poles = poles;
      coefficients = new double[poles.length];
      past = new double[poles.length + 1];
    }

    void start(double sampleRate) {
      Arrays.fill(past, 0);
      for (int stage = 0; stage < poles.length; stage++) {
        double warped = Math.PI * poles[stage] * LOWEST_FREQUENCY / sampleRate;
        coefficients[stage] = (warped - 1) / (warped + 1);
      }
    }

    void filter(double[] in, double[] out, int from, int to) {
      double[] c = coefficients;
      double x = past[0];
      double y1 = past[1];
      double y2 = past[2];
      double y3 = past[3];
      double y4 = past[4];
      double y5 = past[5];
      double y6 = past[6];
      for (int i = from; i < to; i++) {
        double next1 = mulAdd(c[0], in[i] - y1, x);
        double next2 = mulAdd(c[1], next1 - y2, y1);
        double next3 = mulAdd(c[2], next2 - y3, y2);
        double next4 = mulAdd(c[3], next3 - y4, y3);
        double next5 = mulAdd(c[4], next4 - y5, y4);
        y6 = mulAdd(c[5], next5 - y6, y5);
        y5 = next5;
        y4 = next4;
        y3 = next3;
        y2 = next2;
        y1 = next1;
        x = in[i];
        out[i] = y6;
      }
      past[0] = Numbers.flush(x);
      past[1] = Numbers.flush(y1);
      past[2] = Numbers.flush(y2);
      past[3] = Numbers.flush(y3);
      past[4] = Numbers.flush(y4);
      past[5] = Numbers.flush(y5);
      past[6] = Numbers.flush(y6);
    }
  }
}
