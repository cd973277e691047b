package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** delay: y[n] = x[n-N]. */
final class Delay extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control seconds = call.control("iSeconds");
  private final Control skip = call.control("iSkip=0");
  private final DelayLine line = new DelayLine();

  Delay(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0 || line.length() == 0) {
      line.reset(Math.rint(seconds.get() * instance.sampleRate()));
    }
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    line.exchange(in.samples(), out.samples(), from, to);
  }
}
