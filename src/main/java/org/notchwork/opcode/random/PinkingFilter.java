package org.notchwork.opcode.random;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.unit.Numbers;

/**
 * Paul Kellet's two fits to a slope of −3 dB an octave, as one-pole filters side by side:
 *
 * <pre>
 * H(z) = 0.11·(direct + delayed·z⁻¹ + Σ gain_k / (1 − pole_k·z⁻¹))
 * </pre>
 */
final class PinkingFilter {
  record Fit(double direct, double delayed, double[] poles, double[] gains) {}

  static final Fit REFINED =
      new Fit(
          0.5362,
          0.115926,
          new double[] {0.99886, 0.99332, 0.969, 0.8665, 0.55, -0.7616},
          new double[] {0.0555179, 0.0750759, 0.153852, 0.3104856, 0.5329522, -0.016898});
  static final Fit ECONOMY =
      new Fit(
          0.1848,
          0,
          new double[] {0.99765, 0.963, 0.57},
          new double[] {0.099046, 0.2965164, 1.0526913});

  private final double[] sections = new double[REFINED.poles.length];
  private double lastInput;

  void clear() {
    Arrays.fill(sections, 0);
    lastInput = 0;
  }

  void filter(Fit fit, double[] in, double[] out, int from, int to) {
    double[] p = fit.poles;
    double[] g = fit.gains;
    boolean refined = p.length > ECONOMY.poles.length;
    double x1 = lastInput;
    double y0 = sections[0];
    double y1 = sections[1];
    double y2 = sections[2];
    double y3 = sections[3];
    double y4 = sections[4];
    double y5 = sections[5];
    for (int i = from; i < to; i++) {
      double x = in[i];
      y0 = mulAdd(p[0], y0, g[0] * x);
      y1 = mulAdd(p[1], y1, g[1] * x);
      y2 = mulAdd(p[2], y2, g[2] * x);
      double sum = fit.direct * x + y0 + y1 + y2;
      if (refined) {
        y3 = mulAdd(p[3], y3, g[3] * x);
        y4 = mulAdd(p[4], y4, g[4] * x);
        y5 = mulAdd(p[5], y5, g[5] * x);
        sum += fit.delayed * x1 + y3 + y4 + y5;
      }
      out[i] = 0.11 * sum;
      x1 = x;
    }
    lastInput = x1;
    sections[0] = Numbers.flush(y0);
    sections[1] = Numbers.flush(y1);
    sections[2] = Numbers.flush(y2);
    sections[3] = Numbers.flush(y3);
    sections[4] = Numbers.flush(y4);
    sections[5] = Numbers.flush(y5);
  }
}
