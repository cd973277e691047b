package org.notchwork.opcode.level;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Signal;

/** expcurve: (s^x - 1) / (s - 1) for a steepness s; and logcurve, its inverse. */
final class Bend extends AnyRate {
  private final Signal in = call.signal("kIn");
  private final Signal steepness = call.signal("kSteepness");
  private final boolean logarithmic;

  private Bend(Call call, boolean logarithmic) {
    super(call);
    this.logarithmic = logarithmic;
  }

  static Form form(boolean logarithmic) {
    return Form.atRate('k', call -> new Bend(call, logarithmic));
  }

  @Override
  protected double at(int sample) {
    double x = in.at(sample);
    double s = steepness.at(sample);
    if (logarithmic) {
      return s == 1 ? x : Math.log(x * (s - 1) + 1) / Math.log(s);
    }
    return s <= 1 ? x : (Math.exp(x * Math.log(s)) - 1) / (s - 1);
  }
}
