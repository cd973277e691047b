package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** peak: raises its output to the largest magnitude of its input. Only the orchestra lowers it. */
final class HighWaterMark extends Opcode {
  private final Control out = call.controlOut("kPeak");
  private final Signal in = call.signal("xIn");

  HighWaterMark(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    double peak = out.get();
    int end = in.isAudio() ? to : from + 1;
    for (int i = from; i < end; i++) {
      double size = Math.abs(in.at(i));
      peak = size > peak ? size : peak;
    }
    out.set(peak);
  }
}
