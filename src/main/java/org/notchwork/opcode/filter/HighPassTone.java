package org.notchwork.opcode.filter;

import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** atone: y[n] = p (y[n-1] + x[n] - x[n-1]), with the pole of tone. */
final class HighPassTone extends TunedFilter {
  private final Signal cutoff = tuning("kCutoff");
  private final Control skip = call.control("iSkip=0");
  private double pole;
  private double carried;

  HighPassTone(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      carried = 0;
    }
  }

  @Override
  void design(int sample) {
    pole = OnePole.pole(cutoff.at(sample), instance.sampleRate());
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    carried = filter(pole, carried, in, out, from, to);
  }

  /** Returns the state, y - x, to carry into the next range. */
  static double filter(double pole, double carried, double[] in, double[] out, int from, int to) {
    double state = carried;
    for (int i = from; i < to; i++) {
      double x = in[i];
      double y = pole * (state + x);
      state = y - x;
      out[i] = y;
    }
    return Numbers.flush(state);
  }
}
