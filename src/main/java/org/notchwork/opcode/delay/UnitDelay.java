package org.notchwork.opcode.delay;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * delay1: y[n] = x[n-1].
 *
 * <p>Quirk, delay in place: when the output is the input, each block loses its first sample, and
 * its last but one is carried over.
 */
final class UnitDelay extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Control skip = call.control("iSkip=0");
  private double carried;

  UnitDelay(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      carried = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    if (from < to) {
      out[from] = carried;
      System.arraycopy(in, from, out, from + 1, to - from - 1);
      carried = in[to - 1];
    }
  }
}
