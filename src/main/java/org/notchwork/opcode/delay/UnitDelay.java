package org.notchwork.opcode.delay;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.value.Control;

/**
 * delay1: y[n] = x[n-1].
 *
 * <p>Quirk, delay in place: when the output is the input, each block loses its first sample, and
 * its last but one is carried over.
 */
final class UnitDelay extends Opcode implements SelfContained {
  private final double[] out;
  private final double[] in;
  private final Control skip;
  private double carried;

  private UnitDelay(Call call) {
    super(call);
    out = call.audioOut(0);
    in = call.audio(0);
    skip = call.control(1);
  }

  static Form form() {
    return Form.of("aOut <- aIn, iSkip=0", UnitDelay::new);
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
