package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/**
 * linseg, linsegb and adsr. At k-rate, a segment of no length still takes a period.
 *
 * <p>Quirk, durations after all: at a-rate linsegb checks that its times rise, but then takes them
 * for durations.
 */
final class Lines extends Segments {
  /** In its last few periods a k-rate segment aims afresh, to arrive exactly. */
  private static final int AIMING_STEPS = 10;

  private final boolean stages;
  private final boolean absolute;
  private double step;

  private Lines(Call call, int count, boolean stages, boolean absolute) {
    super(call, stages ? STAGES : absolute ? "iStart, iTime, iNext..." : POINTS, count);
    this.absolute = absolute;
    this.stages = stages;
  }

  static Lines ofPoints(Call call) {
    return new Lines(call, call.inputCount() / 2, false, false);
  }

  static Lines ofTimes(Call call) {
    return new Lines(call, call.inputCount() / 2, false, true);
  }

  static Lines ofStages(Call call) {
    return new Lines(call, 5, true, false);
  }

  @Override
  protected void start() {
    if (stages) {
      loadStages();
    } else if (!absolute) {
      loadPoints();
    } else if (loadPoints()) {
      subtractTimes();
    } else {
      throw new Fault("the first time must be later than 0");
    }
  }

  private void subtractTimes() {
    int elapsed = 0;
    for (int i = 0; i < lengths.length; i++) {
      int periods = Math.max(0, Numbers.truncate(input(2 * i + 1) * instance.controlRate() + 0.5));
      if (periods < elapsed) {
        throw new Fault("time " + (i + 1) + " is earlier than the one before it");
      }
      lengths[i] -= isAudio() ? 0 : elapsed;
      elapsed = periods;
    }
  }

  @Override
  int coast(double[] out, int from, int to) {
    if (pending == 0) {
      return initialised ? hold(out, from, to) : from;
    }
    return add(out, from, endLeaving(isAudio() ? 1 : AIMING_STEPS, from, to), step);
  }

  @Override
  protected double at(int sample) {
    double before = value;
    if (pending == 0) {
      requireInitialised();
      return before;
    }
    if (--stepsLeft <= 0) {
      beginSegment();
    } else if (!isAudio() && stepsLeft < AIMING_STEPS) {
      step = (target() - value) / stepsLeft;
    }
    double now = value;
    value = now + step;
    return isAudio() ? now : before;
  }

  /** After a skipped set-up, what is left of the last note's segment heads for 0. */
  private double target() {
    return segment < 0 ? 0 : targets[segment];
  }

  private void beginSegment() {
    step = 0;
    do {
      if (--pending == 0) {
        value = target();
        return;
      }
      stepsLeft = lengths[++segment];
      value = stepsLeft == 0 ? targets[segment] : value;
    } while (stepsLeft == 0 && isAudio());
    step = stepsLeft == 0 ? 0 : (targets[segment] - value) / stepsLeft;
  }
}
