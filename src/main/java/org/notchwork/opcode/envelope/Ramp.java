package org.notchwork.opcode.envelope;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** line and expon, which go on past their end. A duration of 0 or less leaves them as they were. */
final class Ramp extends AnyRate {
  private final Control first = call.control("iStart");
  private final Control seconds = call.control("iDuration");
  private final Control last = call.control("iEnd");
  private final boolean exponential;
  private double value;
  private double step;

  Ramp(Call call, boolean exponential) {
    super(call);
    this.exponential = exponential;
  }

  @Override
  protected void start() {
    double from = first.get();
    double duration = seconds.get();
    double to = last.get();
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

  @Override
  protected void fill(double[] out, int from, int to) {
    double now = value;
    for (int i = from; i < to; i++) {
      out[i] = now;
      now = after(now);
    }
    value = now;
  }

  private double after(double now) {
    return exponential ? Numbers.flush(now * step) : now + step;
  }
}
