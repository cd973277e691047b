package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;

/**
 * cosseg: half a cosine from each value to the next. The first segment is one step short. In
 * cossegr the last segment waits, one step in, for the note's release.
 */
final class Cosines extends Segments {
  private final boolean releases;
  private int releasePeriods;
  private double from;
  private double progress;
  private double step;

  Cosines(Call call, boolean releases) {
    super(call, POINTS, call.inputCount() / 2);
    this.releases = releases;
  }

  @Override
  protected void start() {
    int present = segment;
    if (!loadPoints()) {
      segment = present;
      return;
    }
    for (int i = 0; isAudio() && i < lengths.length; i++) {
      lengths[i] = Math.max(0, Numbers.truncate(input(2 * i + 1) * rate()));
    }
    from = input(0);
    segment = 0;
    pending = lengths.length;
    stepsLeft = lengths[0];
    progress = 0;
    step = targets[0] == from ? 0 : 1.0 / stepsLeft;
    value = from;
    if (releases) {
      double periods = input(inputs.length - 2) * instance.controlRate();
      releasePeriods = Math.max(0, Numbers.truncate(periods + 0.5));
      instance.extendTo(releasePeriods);
    }
  }

  @Override
  protected double at(int sample) {
    requireInitialised();
    if (releases && pending > 1 && instance.isReleasing()) {
      pending = 1;
      segment = lengths.length - 1;
      setOut(value, releasePeriods * (isAudio() ? instance.ksmps() : 1));
    } else if (releases && pending == 1 && !instance.isReleasing()) {
      return from;
    } else if (pending > 0 && --stepsLeft <= 0) {
      double reached = targets[segment];
      setOut(reached, --pending == 0 ? 1 : lengths[++segment]);
    }
    if (pending == 0) {
      return from;
    }
    double share = (1 - Math.cos(progress * Math.PI)) * 0.5;
    progress += step;
    value = from * (1 - share) + targets[segment] * share;
    return value;
  }

  private void setOut(double start, int steps) {
    from = start;
    stepsLeft = steps;
    step = 1.0 / steps;
    progress = 0;
    if (steps == 0) {
      // Csound never gets past a segment of no length, and holds its value.
      from = targets[segment];
      pending = 0;
    }
  }
}
