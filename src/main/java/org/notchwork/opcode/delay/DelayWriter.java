package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;

/** delayw: feeds the oldest open line, and closes it to later taps. */
final class DelayWriter extends Opcode {
  private final double[] in = call.audio("aIn");
  private final OpenLines openLines = call.linkedBy(OpenLines.KEY);
  private DelayLine line = new DelayLine();

  DelayWriter(Call call) {
    super(call);
  }

  @Override
  public void init() {
    line = openLines.takeOldest();
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    line.pushFlushed(in, from, to);
  }
}
