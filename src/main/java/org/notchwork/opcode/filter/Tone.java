package org.notchwork.opcode.filter;

import static org.notchwork.dsp.cascade.Fused.mulAdd;

import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** tone: y[n] = (1 - p) x[n] + p y[n-1]. */
final class Tone extends TunedFilter {
  private final Control skip;
  private double pole;
  private double last;

  private Tone(Call call) {
    super(call, noShape());
    skip = call.control(2);
  }

  static Form form() {
    return Form.of("aOut <- aIn, xCutoff, iSkip=0", Tone::new);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      last = 0;
    }
  }

  @Override
  void design(double cutoff, double unused) {
    pole = OnePole.pole(cutoff, instance.sampleRate());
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
    double gain = 1 - pole;
    double y = last;
    for (int i = from; i < to; i++) {
      y = mulAdd(pole, y, gain * in[i]);
      out[i] = y;
    }
    last = Numbers.flush(y);
  }
}
