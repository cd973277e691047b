package org.notchwork.opcode.bus;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;

/** vincr: adds one signal to another in place. */
final class Accumulate extends Opcode {
  private final double[] sum = call.audio("aSum");
  private final double[] in = call.audio("aIn");

  Accumulate(Call call) {
    super(call);
    call.changesInputs();
  }

  static void add(double[] signal, double[] sum, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[offset + i] += signal[i];
    }
  }

  @Override
  public void perform(int from, int to) {
    add(in, sum, 0, from, to);
  }
}
