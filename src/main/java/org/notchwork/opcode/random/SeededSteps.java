package org.notchwork.opcode.random;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/** randh and randi. */
final class SeededSteps extends RandomSteps {

  private final Signal amplitude = call.signal("xAmplitude");
  private final Signal frequency = call.signal("xFrequency");
  private final OwnGenerator generator = new OwnGenerator(call);

  SeededSteps(Call call, boolean joins) {
    super(call, joins);
  }

  @Override
  protected void start() {
    if (!generator.restart(joins)) {
      return;
    }
    phase = 0;
    from = joins && generator.isWide() ? 0 : generator.first();
    if (joins) {
      to = generator.isWide() ? generator.nextUncentred() : generator.next();
    }
  }

  /** These two have 64 bits, so a negative frequency never draws. */
  @Override
  long advanced(double increment) {
    return phase + (long) increment;
  }

  @Override
  double draw() {
    return generator.next();
  }

  @Override
  protected void fill(double[] out, int first, int end) {
    if (frequency.varies()
        || !fillSteadily(out, first, end, frequency.at(first), amplitude, generator.offset.get())) {
      super.fill(out, first, end);
    }
  }

  @Override
  protected double at(int sample) {
    return generator.offset.get()
        + step(frequency.at(fromBlockStart(sample))) * amplitude.at(fromBlockStart(sample));
  }
}
