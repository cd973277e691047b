package org.notchwork.opcode.random;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Signal;

/** rand. */
final class WhiteNoise extends AnyRate {

  private final Signal amplitude;
  private final OwnGenerator generator;

  private WhiteNoise(Call call) {
    super(call);
    call.needsBlocks();
    amplitude = call.signal(0);
    generator = new OwnGenerator(call, 1);
  }

  static List<Form> forms() {
    String inputs = "Out <- xAmplitude, " + OwnGenerator.PARAMETERS;
    return List.of(Form.of("a" + inputs, WhiteNoise::new), Form.of("k" + inputs, WhiteNoise::new));
  }

  @Override
  protected void start() {
    generator.restart(true);
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = at(i);
    }
  }

  @Override
  protected double at(int sample) {
    return generator.offset.get() + generator.next() * amplitude.at(sample);
  }
}
