package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;

/** sum: adds any number of signals. */
final class Sum extends Opcode implements SelfContained {
  private final double[] out;
  private final double[][] terms;

  private Sum(Call call) {
    super(call);
    out = call.audioOut(0);
    terms = call.audios(0);
  }

  static Form form() {
    return Form.of("aOut <- aIn...", Sum::new);
  }

  @Override
  public void perform(int from, int to) {
    for (int i = from; i < to; i++) {
      double total = 0;
      for (double[] term : terms) {
        total += term[i];
      }
      out[i] = total;
    }
  }
}
