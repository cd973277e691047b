package org.notchwork.opcode.filter;

import org.notchwork.toolkit.filter.Processor;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/** biquad: a0 y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2]. */
final class Biquad extends Processor {
  private final Control[] terms;
  private final Control skip;
  private final Section section = new Section();

  private Biquad(Call call) {
    super(call);
    terms = call.controls(1);
    skip = call.control(7);
  }

  static Form form() {
    return Form.of("aOut <- aIn, kB0, kB1, kB2, kA0, kA1, kA2, iSkip=0", Biquad::new);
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
    section.filter(in, out, from, to);
  }

  private double term(int index) {
    return terms[index].get();
  }
}
