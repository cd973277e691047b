package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * mode: a mass on a spring. With t = sr / (2 pi f) and d = t / 2, (t^2 + d / Q) v[n] = x[n-1] + (2
 * t^2 - 1) v[n-1] - (t^2 - d / Q) v[n-2], and y[n] = d v[n].
 */
final class Mode extends TunedFilter {
  /** As a share of the sample rate. The recursion is unstable from 1 / pi on. */
  private static final double HIGHEST = 1 / Math.PI - 0.01;

  private final Signal frequency = tuning("xFrequency");
  private final Signal quality = tuning("xQ");
  private final Control skip = call.control("iSkip=0");
  private double gain;
  private double push;
  private double drag;
  private double outputGain;
  private double lastIn;
  private double last;
  private double beforeLast;

  Mode(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      lastIn = 0;
      last = 0;
      beforeLast = 0;
    }
  }

  @Override
  void design(int sample) {
    double rate = instance.sampleRate();
    double samplesPerRadian =
        rate / (Math.min(frequency.at(sample), rate * HIGHEST) * (2 * Math.PI));
    double mass = samplesPerRadian * samplesPerRadian;
    outputGain = 0.5 * samplesPerRadian;
    double friction = outputGain / quality.at(sample);
    gain = 1 / (mass + friction);
    push = gain * (2 * mass - 1);
    drag = gain * (mass - friction);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double x1 = lastIn;
    double v1 = last;
    double v2 = beforeLast;
    for (int i = from; i < to; i++) {
      double v = gain * x1 - drag * v2 + push * v1;
      x1 = in[i];
      out[i] = outputGain * v;
      v2 = v1;
      v1 = v;
    }
    lastIn = x1;
    last = Numbers.flush(v1);
    beforeLast = Numbers.flush(v2);
  }
}
