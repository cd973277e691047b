package org.notchwork.opcode.envelope;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Signal;

/**
 * lineto and tlineto: a straight line to each new value of the input. lineto sets out when the
 * input has changed and its last line is over; tlineto on a trigger, from wherever it is.
 *
 * <p>Quirk: a line over n periods has the slope of one over n - 1 (lineto) or n + 1 (tlineto), so
 * it may miss its target.
 */
final class Approach extends AnyRate {
  private final Signal in = call.signal("kIn");
  private final Signal duration = call.signal("kDuration");
  private final @Nullable Signal trigger;
  private boolean fresh;
  private double target;
  private double value;
  private double slope;
  private double elapsed;
  private double length;

  Approach(Call call, boolean triggered) {
    super(call, "kOut");
    trigger = triggered ? call.signal("kTrigger") : null;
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
      target = in.at(sample);
      value = target;
    }
    if (trigger == null) {
      followChanges(sample);
    } else if (trigger.at(sample) != 0) {
      setOut(sample, 1);
    } else if (elapsed < length) {
      elapsed += 1 / rate();
      value += slope;
    }
    return value;
  }

  private void followChanges(int sample) {
    if (in.at(sample) != target && elapsed > length) {
      value = target;
      setOut(sample, -1);
    } else if (elapsed < length) {
      value += slope;
    }
    elapsed += 1 / rate();
  }

  private void setOut(int sample, int extraPeriods) {
    length = duration.at(sample);
    elapsed = 0;
    slope = (in.at(sample) - target) / (Numbers.truncate(rate() * length) + extraPeriods);
    target = in.at(sample);
  }
}
