package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;

/** expseg, expsega and xadsr. Each segment starts from its own value, and the last never ends. */
final class Exponentials extends Segments {
  /** What the stages of an exponential ADSR have for silence. */
  static final double QUIET = 0.001;

  /** The seconds that they move from the attack to the delay. */
  static final double LEAD_IN = 0.001;

  private static final double HELD_SECONDS = 100_000;

  private final double[] starts;
  private final double[] factors;
  private final boolean stages;
  private double factor;

  private Exponentials(Call call, int count, boolean stages) {
    super(call, stages ? STAGES : POINTS, count);
    this.stages = stages;
    starts = new double[count];
    factors = new double[count];
  }

  static Exponentials ofPoints(Call call) {
    return new Exponentials(call, call.inputCount() / 2, false);
  }

  static Exponentials ofStages(Call call) {
    return new Exponentials(call, 5, true);
  }

  @Override
  protected void start() {
    initialised = true;
    if (stages) {
      startStages();
      return;
    }
    requirePairs(inputs.length);
    if (input(1) > 0) {
      for (int i = 0; i < lengths.length; i++) {
        requireOneSign(input(2 * i), input(2 * i + 2));
        set(i, input(2 * i), input(2 * i + 1), input(2 * i + 2));
      }
      rewind(0);
    }
  }

  private void startStages() {
    if (input(0) <= 0) {
      return;
    }
    double p3 = instance.pField(3).get();
    double room = (p3 < 0 ? HELD_SECONDS : p3) - input(3);
    double release = room < 0 ? p3 : input(3);
    room = Math.max(0, room);
    double[] durations = {input(4) + LEAD_IN, input(0) - LEAD_IN, input(1)};
    for (int i = 0; i < durations.length; i++) {
      if (durations[i] > room) {
        durations[i] = room;
        room = 0;
      }
    }
    set(0, QUIET, durations[0], QUIET);
    set(1, QUIET, durations[1], 1);
    set(2, 1, durations[2], input(2));
    set(3, input(2), room - durations[1] - durations[2], input(2));
    set(4, input(2), release, QUIET);
    rewind(0);
  }

  private void set(int index, double from, double seconds, double to) {
    starts[index] = from;
    factors[index] = from == to ? 1 : Math.pow(to / from, 1 / (seconds * rate()));
    lengths[index] = index == lengths.length - 1 ? ENDLESS : steps(seconds);
  }

  @Override
  int coast(double[] out, int from, int to) {
    return multiply(out, from, endLeaving(0, from, to), factor);
  }

  @Override
  protected double at(int sample) {
    if (--stepsLeft < 0) {
      beginSegment();
    }
    double now = value;
    value = Numbers.flush(now * factor);
    return now;
  }

  private void beginSegment() {
    requireInitialised();
    while (pending > 0 && stepsLeft < 0 && segment < lengths.length - 1) {
      stepsLeft = Math.max(0, lengths[++segment]) - 1;
      value = starts[segment];
      factor = factors[segment];
    }
    stepsLeft = stepsLeft < 0 ? ENDLESS : stepsLeft;
  }
}
