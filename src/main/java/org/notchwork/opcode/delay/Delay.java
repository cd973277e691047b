package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.toolkit.filter.Processor;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/** delay: y[n] = x[n-N]. */
final class Delay extends Processor {
  private final Control seconds;
  private final Control skip;
  private final DelayLine line = new DelayLine();

  private Delay(Call call) {
    super(call);
    seconds = call.control(1);
    skip = call.control(2);
  }

  static Form form() {
    return Form.of("aOut <- aIn, iSeconds, iSkip=0", Delay::new);
  }

  @Override
  public void init() {
    if (skip.get() == 0 || line.length() == 0) {
      line.reset(Math.rint(seconds.get() * instance.sampleRate()));
    }
  }

  @Override
  protected boolean ignoresBlocks() {
    return true;
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    line.exchange(in, out, from, to);
  }
}
