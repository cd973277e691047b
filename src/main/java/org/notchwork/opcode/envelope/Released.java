package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;

/** linsegr, expsegr, madsr and mxadsr, whose last segment waits for the note's release. */
final class Released extends Releasing {
  private final boolean exponential;
  private final boolean stages;
  private int releasePeriods;
  private double step;

  private Released(Call call, int count, boolean exponential, boolean stages) {
    super(call, stages ? STAGES + ", iUnused=-1" : POINTS, count);
    this.exponential = exponential;
    this.stages = stages;
  }

  static Released linear(Call call) {
    return new Released(call, call.inputCount() / 2, false, false);
  }

  static Released exponential(Call call) {
    return new Released(call, call.inputCount() / 2, true, false);
  }

  static Released linearStages(Call call) {
    return new Released(call, 5, false, true);
  }

  static Released exponentialStages(Call call) {
    return new Released(call, 4, true, true);
  }

  @Override
  protected void start() {
    boolean loaded =
        exponential
            ? (stages ? loadExponentialStages() : loadExponentialPoints())
            : (stages ? loadStages() : loadPoints());
    if (loaded) {
      double release = input(stages ? 3 : inputs.length - 2);
      releasePeriods = Math.max(0, Numbers.truncate(release * instance.controlRate() + 0.5));
      instance.extendTo(releasePeriods);
    }
  }

  private boolean loadExponentialPoints() {
    requirePairs(inputs.length);
    if (input(1) < 0) {
      return false;
    }
    for (int i = 0; i < lengths.length; i++) {
      double duration = input(2 * i + 1);
      targets[i] = input(2 * i + 2);
      lengths[i] = Math.max(0, isAudio() ? Numbers.truncate(duration * rate()) : steps(duration));
      if (duration * instance.controlRate() >= 0.5) {
        requireOneSign(input(2 * i), targets[i]);
      }
    }
    rewind(input(0));
    return true;
  }

  private boolean loadExponentialStages() {
    if (input(0) <= 0) {
      return false;
    }
    double quiet = Exponentials.QUIET;
    double[] durations = {
      input(4) + Exponentials.LEAD_IN, input(0) - Exponentials.LEAD_IN, input(1), input(3)
    };
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = steps(durations[i]);
      targets[i] = i == 1 ? 1 : i == 2 ? input(2) : quiet;
    }
    rewind(quiet);
    return true;
  }

  @Override
  int follow(double[] out, int from, int to) {
    return exponential ? multiply(out, from, to, step) : add(out, from, to, step);
  }

  @Override
  void release() {
    lengths[segment] = releasePeriods * (isAudio() ? instance.ksmps() : 1);
  }

  @Override
  void setOut() {
    double target = targets[segment];
    if (exponential) {
      step = target == value ? 1 : Math.pow(target / value, 1.0 / stepsLeft);
    } else {
      step = (target - value) / stepsLeft;
    }
  }

  @Override
  double after(double now) {
    return exponential ? now * step : now + step;
  }
}
