package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * delayk and vdel_k: a control value from a whole number of periods ago. The mode adds 1 to skip
 * the init, and 2 to put out something other than 0 until the delay has passed.
 *
 * <p>Quirk, no hold: that something is the first input in vdel_k, but the present one in delayk.
 */
final class ControlDelay extends Opcode {
  private static final int SKIP = 1;
  private static final int HOLD = 2;

  private final Control out = call.controlOut("kOut");
  private final Control in = call.control("kIn");
  private final Control seconds;
  private final Control longest;
  private final Control mode;
  private final boolean varies;
  private final DelayLine line = new DelayLine();
  private boolean holds;
  private int taken;

  private ControlDelay(Call call, boolean varies) {
    super(call);
    this.varies = varies;
    seconds = call.control(varies ? "kSeconds" : "iSeconds");
    longest = varies ? call.control("iLongest") : seconds;
    mode = call.control("iMode=0");
  }

  static Form fixed() {
    return Form.of(call -> new ControlDelay(call, false));
  }

  static Form variable() {
    return Form.of(call -> new ControlDelay(call, true));
  }

  @Override
  public void init() {
    int bits = Numbers.round(mode.get());
    if ((bits & SKIP) == 0) {
      double length = longest.get() * instance.controlRate() + 1.5;
      if (length < 1) {
        throw negative();
      }
      line.reset(length);
      holds = (bits & HOLD) != 0;
      taken = 0;
    }
  }

  private static Fault negative() {
    return new Fault("the delay time is negative");
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    int length = line.length();
    int periods = varies ? Numbers.round(seconds.get() * instance.controlRate()) : length - 1;
    if (periods < 0) {
      throw negative();
    }
    line.push(in.get());
    if (taken < length && periods > taken) {
      out.set(!holds ? 0 : varies ? line.at(0) : in.get());
    } else {
      out.set(line.ago((periods < length ? periods : periods % length) + 1));
    }
    taken = Math.min(taken + 1, length);
  }
}
