package org.notchwork.opcode.random;

import java.util.List;
import java.util.function.Function;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** randh and randi. */
final class SeededSteps extends RandomSteps {
  private final Signal amplitude;
  private final Signal frequency;
  private final OwnGenerator generator;

  private SeededSteps(Call call, boolean joins) {
    super(call, joins);
    amplitude = call.signal(0);
    frequency = call.signal(1);
    generator = new OwnGenerator(call, 2);
  }

  static List<Form> forms(boolean joins) {
    String inputs = "Out <- xAmplitude, xFrequency, " + OwnGenerator.PARAMETERS;
    Function<Call, Opcode> factory = call -> new SeededSteps(call, joins);
    return List.of(Form.of("a" + inputs, factory), Form.of("k" + inputs, factory));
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
    if (frequency.isAudio()
        || !fillSteadily(out, first, end, frequency.at(0), amplitude, generator.offset.get())) {
      super.fill(out, first, end);
    }
  }

  @Override
  protected double at(int sample) {
    return generator.offset.get()
        + step(frequency.at(fromBlockStart(sample))) * amplitude.at(fromBlockStart(sample));
  }
}
