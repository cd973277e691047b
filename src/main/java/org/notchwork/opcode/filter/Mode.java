package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * mode: a mass on a spring. With t = sr / (2 pi f) and d = t / 2, (t^2 + d / Q) v[n] = x[n-1] + (2
 * t^2 - 1) v[n-1] - (t^2 - d / Q) v[n-2], and y[n] = d v[n].
 */
final class Mode extends TunedFilter {
  /** As a share of the sample rate. The recursion is unstable from 1 / pi on. */
  private static final double HIGHEST = 1 / Math.PI - 0.01;

  private final Control skip;
  private double gain;
  private double push;
  private double drag;
  private double outputGain;
  private double lastIn;
  private double last;
  private double beforeLast;

  private Mode(Call call) {
    super(call);
    skip = call.control(3);
  }

  static Form form() {
    return Form.of("aOut <- aIn, xFrequency, xQ, iSkip=0", Mode::new);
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
  void design(double hertz, double quality) {
    double rate = instance.sampleRate();
    double samplesPerRadian = rate / (Math.min(hertz, rate * HIGHEST) * (2 * Math.PI));
    double mass = samplesPerRadian * samplesPerRadian;
    outputGain = 0.5 * samplesPerRadian;
    double friction = outputGain / quality;
    gain = 1 / (mass + friction);
    push = gain * (2 * mass - 1);
    drag = gain * (mass - friction);
  }

  @Override
  public void perform(int from, int to) {
    if (isSteady()) {
      filter(from, to);
    } else {
      super.perform(from, to);
    }
  }

  @Override
  void filter(int from, int to) {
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
