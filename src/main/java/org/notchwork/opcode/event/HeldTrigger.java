package org.notchwork.opcode.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** trighold: the value with which its input rises above 0, held for some time. */
final class HeldTrigger extends AnyRate {
  private final Signal in;
  private final Control seconds;
  private final @Nullable Control first;
  private double last;
  private double level;
  private long left;

  private HeldTrigger(Call call) {
    super(call);
    call.needsBlocks();
    in = call.signal(0);
    seconds = call.control(1);
    first = isAudio() ? null : call.controlOut(0);
  }

  static List<Form> forms() {
    return List.of(
        Form.of("kOut <- kIn, kSeconds", HeldTrigger::new),
        Form.of("aOut <- aIn, kSeconds", HeldTrigger::new));
  }

  /** Quirk: it takes one step at init, counted in periods at either rate. */
  @Override
  protected void start() {
    last = 0;
    left = 0;
    double value = step(in.at(0), instance.setup().controlRate());
    if (first != null) {
      first.set(value);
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
