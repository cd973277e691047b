package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;

/**
 * mvchpf: four high-pass stages, each its input less a trapezoidal integrator. For a gap g between
 * the two, that moves by g (1 + g^2) / (t + g^2) in each half step, so a loud signal opens it
 * beyond its time constant t. What the stages remove is added to the next input, times 0.3.
 *
 * <p>Quirk, sharp sweep: an a-rate cutoff is half an octave higher than a k-rate one.
 */
final class VoltageHighPass extends VoltageLadder {
  private static final double PEAK_GAIN = 1.4;

  private double timeConstant;

  VoltageHighPass(Call call) {
    super(call, "aOut", false);
  }

  @Override
  void design(int sample) {
    timeConstant = Math.max(1 / uncorrected(cutoff.at(sample), cutoff.isAudio() ? 9.7 : 9.2), 2);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      double x = in[i] / fullScale + 0.3 * fedBack;
      double y1 = highPass(x, first);
      double y2 = highPass(y1, second);
      double y3 = highPass(y2, third);
      double y4 = highPass(y3, fourth);
      first = 2 * (x - y1) - first;
      second = 2 * (y1 - y2) - second;
      third = 2 * (y2 - y3) - third;
      fourth = 2 * (y3 - y4) - fourth;
      fedBack = x - y4;
      out[i] = y4 * fullScale / PEAK_GAIN;
    }
  }

  private double highPass(double input, double held) {
    double gap = input - held + BIAS;
    return input - (held + gap * (1 + gap * gap) / (timeConstant + gap * gap));
  }
}
