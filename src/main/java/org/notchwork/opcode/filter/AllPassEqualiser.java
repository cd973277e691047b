package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * eqfil: Regalia and Mitra's peak or notch, y = ((1 + g) x + (1 - g) A(x)) / 2, where A is a
 * second-order all-pass that inverts the centre.
 *
 * <p>Quirk, early start: the filter also runs through the silence before a late start.
 */
final class AllPassEqualiser extends TunedFilter {
  private final Signal centre = tuning("kCentre");
  private final Signal width = tuning("kWidth");
  private final Control gain = call.control("kGain");
  private final Control skip = call.control("iSkip=0");
  private double push;
  private double drag;
  private double last;
  private double beforeLast;

  AllPassEqualiser(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      last = 0;
      beforeLast = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    super.perform(from - lateBy(from), to);
  }

  @Override
  void design(int sample) {
    double warped = Math.tan(0.5 * width.at(sample) * radiansPerHertz());
    drag = (1 - warped) / (1 + warped);
    push = (1 + drag) * Math.cos(centre.at(sample) * radiansPerHertz());
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double dry = 0.5 * (1 + gain.get());
    double wet = 0.5 * (1 - gain.get());
    double w1 = last;
    double w2 = beforeLast;
    for (int i = from; i < to; i++) {
      double w = in[i] - drag * w2 + push * w1;
      out[i] = dry * in[i] + wet * (drag * w - push * w1 + w2);
      w2 = w1;
      w1 = w;
    }
    last = Numbers.flush(w1);
    beforeLast = Numbers.flush(w2);
  }
}
