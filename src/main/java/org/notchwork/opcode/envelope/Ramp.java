package org.notchwork.opcode.envelope;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** line and expon, which go on past their end. A duration of 0 or less leaves them as they were. */
final class Ramp extends AnyRate {
  private final Control[] inputs;
  private final boolean exponential;
  private double value;
  private double step;

  private Ramp(Call call, boolean exponential) {
    super(call);
    call.needsBlocks();
    this.exponential = exponential;
    inputs = call.controls(0);
  }

  static List<Form> forms(boolean exponential) {
    return both(
        "iStart, iDuration, iEnd",
        call ->
            !exponential && call.output(0) instanceof double[]
                ? new AudioLine(call)
                : new Ramp(call, exponential));
  }

  @Override
  protected void start() {
    double from = inputs[0].get();
    double duration = inputs[1].get();
    double to = inputs[2].get();
    if (!(duration > 0)) {
      return;
    }
    if (exponential) {
      Segments.requireOneSign(from, to);
      step = Math.pow(to / from, 1 / rate() / duration);
    } else {
      step = (to - from) / duration * (1 / instance.sampleRate()) * instance.ksmps();
    }
    value = from;
  }

  @Override
  protected double at(int sample) {
    double now = value;
    value = after(now);
    return now;
  }

  private double after(double now) {
    return exponential ? Numbers.flush(now * step) : now + step;
  }
}
