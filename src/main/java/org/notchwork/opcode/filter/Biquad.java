package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** biquad: a0 y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2]. */
final class Biquad extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control[] terms = call.controls("kB0, kB1, kB2, kA0, kA1, kA2");
  private final Control skip = call.control("iSkip=0");
  private final Section section = new Section();

  Biquad(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      section.clear();
    }
  }

  @Override
  public void perform(int from, int to) {
    section.set(term(0), term(1), term(2), term(3), term(4), term(5));
    section.filter(in.samples(), out.samples(), from, to);
  }

  private double term(int index) {
    return terms[index].get();
  }
}
