package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** sum: adds any number of signals. */
final class Sum extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal[] terms = call.signals("aIn...");

  Sum(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double total = 0;
      for (Signal term : terms) {
        total += term.at(i);
      }
      target[i] = total;
    }
  }
}
