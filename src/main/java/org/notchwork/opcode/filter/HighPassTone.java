package org.notchwork.opcode.filter;

import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** atone: y[n] = p (y[n-1] + x[n] - x[n-1]), with the pole of tone. */
final class HighPassTone extends TunedFilter {
  private final Control skip;
  private double pole;
  private double carried;

  private HighPassTone(Call call) {
    super(call, noShape());
    skip = call.control(2);
  }

  static Form form() {
    return Form.of("aOut <- aIn, kCutoff, iSkip=0", HighPassTone::new);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      carried = 0;
    }
  }

  @Override
  void design(double cutoff, double unused) {
    pole = OnePole.pole(cutoff, instance.sampleRate());
  }

  @Override
  void filter(int from, int to) {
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
