package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;

/** delayw: feeds the oldest open line, and closes it to later taps. */
final class DelayWriter extends Opcode {
  private final double[] in;
  private final OpenLines openLines;
  private DelayLine line = new DelayLine();

  private DelayWriter(Call call) {
    super(call);
    in = call.audio(0);
    openLines = call.readOnly(OpenLines.KEY);
  }

  static Form form() {
    return Form.of("aIn", DelayWriter::new);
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
