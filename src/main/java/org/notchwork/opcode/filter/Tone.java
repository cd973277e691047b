package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** tone: y[n] = (1 - p) x[n] + p y[n-1]. */
final class Tone extends TunedFilter {
  private final Signal cutoff = tuning("xCutoff");
  private final Control skip = call.control("iSkip=0");
  private double pole;
  private double last;

  Tone(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      last = 0;
    }
  }

  @Override
  void design(int sample) {
    pole = OnePole.pole(cutoff.at(sample), instance.sampleRate());
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double gain = 1 - pole;
    double y = last;
    for (int i = from; i < to; i++) {
      y = mulAdd(pole, y, gain * in[i]);
      out[i] = y;
    }
    last = Numbers.flush(y);
  }
}
