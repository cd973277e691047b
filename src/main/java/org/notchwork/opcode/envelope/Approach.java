package org.notchwork.opcode.envelope;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * lineto and tlineto: a straight line to each new value of the input. lineto sets out when the
 * input has changed and its last line is over; tlineto on a trigger, from wherever it is.
 *
 * <p>Quirk: a line over n periods has the slope of one over n - 1 (lineto) or n + 1 (tlineto), so
 * it may miss its target.
 */
final class Approach extends AnyRate {
  private final Control in;
  private final Control duration;
  private final @Nullable Control trigger;
  private boolean fresh;
  private double target;
  private double value;
  private double slope;
  private double elapsed;
  private double length;

  private Approach(Call call) {
    super(call);
    in = call.control(0);
    duration = call.control(1);
    trigger = call.inputCount() > 2 ? call.control(2) : null;
  }

  static Form onChange() {
    return Form.of("kOut <- kIn, kDuration", Approach::new);
  }

  static Form onTrigger() {
    return Form.of("kOut <- kIn, kDuration, kTrigger", Approach::new);
  }

  @Override
  protected void start() {
    fresh = true;
    slope = 0;
    elapsed = 0;
    length = trigger == null ? 0 : 1;
  }

  @Override
  protected double at(int sample) {
    if (fresh) {
      fresh = false;
      target = in.get();
      value = target;
    }
    if (trigger == null) {
      followChanges();
    } else if (trigger.get() != 0) {
      setOut(1);
    } else if (elapsed < length) {
      elapsed += 1 / rate();
      value += slope;
    }
    return value;
  }

  private void followChanges() {
    if (in.get() != target && elapsed > length) {
      value = target;
      setOut(-1);
    } else if (elapsed < length) {
      value += slope;
    }
    elapsed += 1 / rate();
  }

  private void setOut(int extraPeriods) {
    length = duration.get();
    elapsed = 0;
    slope = (in.get() - target) / (Numbers.truncate(rate() * length) + extraPeriods);
    target = in.get();
  }
}
