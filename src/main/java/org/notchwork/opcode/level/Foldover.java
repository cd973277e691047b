package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** fold: holds each sample for a number of samples that need not be whole. */
final class Foldover extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control interval = call.control("kSamples");
  private long elapsed;
  private double due;
  private double held;

  Foldover(Call call) {
    super(call);
  }

  @Override
  public void init() {
    elapsed = 0;
    due = 0;
    held = 0;
  }

  @Override
  public void perform(int from, int to) {
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      if (due < elapsed) {
        due += interval.get();
        held = source[i];
      }
      target[i] = held;
      elapsed++;
    }
  }
}
