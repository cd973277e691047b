package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** mac and maca: the inputs multiplied in pairs, and added. */
final class SumOfProducts extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal[] factors;
  private final boolean paired;

  private SumOfProducts(Call call, boolean controlGains) {
    super(call);
    factors = call.signals(controlGains ? "kGain, aIn, xMore..." : "aIn...");
    boolean fits = factors.length % 2 == 0;
    for (int i = 0; i < factors.length; i++) {

      fits &= factors[i].isAudio() != (controlGains && i % 2 == 0);
    }
    paired = fits;
  }

  static Form withControlGains() {
    return Form.of(call -> new SumOfProducts(call, true));
  }

  static Form withAudioGains() {
    return Form.of(call -> new SumOfProducts(call, false));
  }

  @Override
  public void init() {
    if (!paired) {
      throw new Fault("the inputs must come in pairs of a gain and an a-rate signal");
    }
  }

  @Override
  public void perform(int from, int to) {
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double total = 0;
      for (int j = 0; j < factors.length; j += 2) {
        total += factors[j].at(i) * factors[j + 1].at(i);
      }
      target[i] = total;
    }
  }
}
