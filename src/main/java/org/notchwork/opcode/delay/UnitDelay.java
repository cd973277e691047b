package org.notchwork.opcode.delay;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * delay1: y[n] = x[n-1].
 *
 * <p>Quirk, delay in place: when the output is the input, each block loses its first sample, and
 * its last but one is carried over.
 */
final class UnitDelay extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control skip = call.control("iSkip=0");
  private double carried;

  UnitDelay(Call call) {
    super(call);
    if (out.is(in)) {
      call.needsBlocks();
    }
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
      out.set(from, carried);
      System.arraycopy(in.samples(), from, out.samples(), from + 1, to - from - 1);
      carried = in.at(to - 1);
    }
  }
}
