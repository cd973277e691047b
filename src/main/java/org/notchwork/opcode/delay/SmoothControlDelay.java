package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * vdelayk: vdelay for a control value, in seconds. Without interpolation it takes the older one.
 */
final class SmoothControlDelay extends Opcode {
  private final Control out = call.controlOut("kOut");
  private final Control in = call.control("kIn");
  private final Control seconds = call.control("kSeconds");
  private final Control longest = call.control("iLongest");
  private final Control skip = call.control("iSkip=0");
  private final Control stepped = call.control("iStepped=0");
  private final DelayLine line = new DelayLine();

  SmoothControlDelay(Call call) {
    super(call);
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
