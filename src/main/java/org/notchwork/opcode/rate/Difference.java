package org.notchwork.opcode.rate;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** diff, y[n] = x[n] - x[n-1], and its inverse integ, y[n] = x[n] + y[n-1]. */
final class Difference extends AnyRate {
  private final Signal in = call.signal("xIn");
  private final Control skip = call.control("iSkip=0");
  private final boolean sums;
  private double past;

  private Difference(Call call, boolean sums) {
    super(call);
    this.sums = sums;
    if (in.isAudio() && !isAudio()) {
      call.needsBlocks(); // it takes each block's first sample
    }
  }

  static List<Form> forms(boolean sums) {
    return Form.atRates("ak", call -> new Difference(call, sums));
  }

  @Override
  protected void start() {
    if (skip.get() == 0) {
      past = 0;
    }
  }

  @Override
  protected double at(int sample) {
    double x = in.at(sample);
    double y = sums ? x + past : x - past;
    past = sums ? y : x;
    return y;
  }
}
