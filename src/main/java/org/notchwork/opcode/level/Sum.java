package org.notchwork.opcode.level;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** sum: adds any number of signals. */
final class Sum extends Opcode {
  private static final int FEW_SAMPLES = 16;

  private final Signal out = call.signalOut("aOut");
  private final Signal[] terms = call.signals("aIn...");

  Sum(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    double[] target = out.samples();
    if (to - from >= FEW_SAMPLES && !overwritesTerm(target)) {
      Arrays.fill(target, from, to, 0);
      for (Signal term : terms) {
        add(term.samples(), target, from, to);
      }
      return;
    }
    for (int i = from; i < to; i++) {
      double total = 0;
      for (Signal term : terms) {
        total += term.at(i);
      }
      target[i] = total;
    }
  }

  private boolean overwritesTerm(double[] target) {
    for (Signal term : terms) {
      if (term.samples() == target) {
        return true;
      }
    }
    return false;
  }

  private static void add(double[] term, double[] total, int from, int to) {
    for (int i = from; i < to; i++) {
      total[i] += term[i];
    }
  }
}
