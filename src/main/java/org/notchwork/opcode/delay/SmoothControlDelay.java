package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * vdelayk: vdelay for a control value, in seconds. Without interpolation it takes the older one.
 */
final class SmoothControlDelay extends Opcode {
  private final Control out;
  private final Control in;
  private final Control seconds;
  private final Control longest;
  private final Control skip;
  private final Control stepped;
  private final DelayLine line = new DelayLine();

  private SmoothControlDelay(Call call) {
    super(call);
    out = call.controlOut(0);
    in = call.control(0);
    seconds = call.control(1);
    longest = call.control(2);
    skip = call.control(3);
    stepped = call.control(4);
  }

  static Form form() {
    return Form.of("kOut <- kIn, kSeconds, iLongest, iSkip=0, iStepped=0", SmoothControlDelay::new);
  }

  @Override
  public void init() {
    double length = longest.get() * instance.controlRate();
    line.restart(Math.abs(length) < 1 ? 1 : length, skip.get() != 0);
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    double periods = seconds.get() * instance.controlRate();
    if (stepped.get() == 0) {
      out.set(line.pushAndRead(in.get(), periods));
    } else {
      int index = (int) line.placeBefore(periods);
      line.push(in.get());
      out.set(line.at(index));
    }
  }
}
