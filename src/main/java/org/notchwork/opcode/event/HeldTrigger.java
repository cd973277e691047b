package org.notchwork.opcode.event;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** trighold: the value with which its input rises above 0, held for some time. */
final class HeldTrigger extends AnyRate {
  private final Signal in = call.signal("#In");
  private final Control seconds = call.control("kSeconds");
  private double last;
  private double level;
  private long left;

  HeldTrigger(Call call) {
    super(call);
  }

  /** Quirk: it takes one step at init, counted in periods at either rate. */
  @Override
  protected void start() {
    last = 0;
    left = 0;
    double value = step(in.at(0), instance.setup().controlRate());
    if (!isAudio()) {
      result.set(0, value);
    }
  }

  @Override
  protected double at(int sample) {
    return step(in.at(sample), isAudio() ? instance.sampleRate() : instance.setup().controlRate());
  }

  private double step(double value, double perSecond) {
    if (left > 0) {
      left--;
    } else if (value > 0 && last <= 0) {
      left = Math.max(1, (long) (seconds.get() * perSecond + 0.5));
      level = value;
    }
    last = value;
    return left > 0 ? level : 0;
  }
}
