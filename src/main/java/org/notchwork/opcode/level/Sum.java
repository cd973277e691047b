package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;

/** sum: adds any number of signals. */
final class Sum extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[][] terms = call.audios("aIn...");

  Sum(Call call) {
    super(call);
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
