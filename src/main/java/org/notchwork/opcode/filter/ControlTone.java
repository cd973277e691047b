package org.notchwork.opcode.filter;

import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** tonek and atonek: tone and atone, once per control period. */
final class ControlTone extends Opcode {
  private final boolean highPass;
  private final Signal out = call.signalOut("kOut");
  private final Signal in = call.signal("kIn");
  private final Signal cutoff = call.signal("kCutoff");
  private final Control skip = call.control("iSkip=0");
  private double designedCutoff = Double.NaN;
  private double pole;
  private double last;

  private ControlTone(Call call, boolean highPass) {
    super(call);
    this.highPass = highPass;
  }

  static Form form(boolean highPass) {
    return Form.of(call -> new ControlTone(call, highPass));
  }

  @Override
  public void init() {
    designedCutoff = Double.NaN;
    if (skip.get() == 0) {
      last = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    for (int i = from; i < to; i++) {
      if (cutoff.at(i) != designedCutoff) {
        designedCutoff = cutoff.at(i);
        pole = OnePole.pole(designedCutoff, instance.controlRate());
      }
      double x = in.at(i);
      double y = highPass ? pole * (last + x) : (1 - pole) * x + pole * last;
      last = Numbers.flush(highPass ? y - x : y);
      out.set(i, y);
    }
  }
}
