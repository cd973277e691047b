package org.notchwork.opcode.rate;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** interp and a(): a line across each block, from the last value to the present one. */
final class Interpolate extends Opcode {
  private final double[] out;
  private final Control in;
  private final Control[] options;
  private double reached;
  private boolean startsAtInput;

  Interpolate(Call call) {
    super(call);
    out = call.audioOut(0);
    in = call.control(0);
    options = call.controls(1);
  }

  static Form form() {
    return Form.of("aOut <- kIn, iSkip=0, iFromInput=0, iStart=0", Interpolate::new);
  }

  @Override
  public void init() {
    if (options.length == 0) {
      reached = 0;
    } else if (options[0].get() == 0) {
      startsAtInput = options[1].get() != 0;
      reached = options[2].get();
    }
  }

  @Override
  public void perform(int from, int to) {
    double value = startsAtInput ? in.get() : reached;
    startsAtInput = false;
    double step = (in.get() - value) / (to - from);
    for (int i = from; i < to; i++) {
      value += step;
      out[i] = value;
    }
    reached = value;
  }
}
