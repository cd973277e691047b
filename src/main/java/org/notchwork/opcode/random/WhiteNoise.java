package org.notchwork.opcode.random;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/** rand. */
final class WhiteNoise extends AnyRate {

  private final Signal amplitude = call.signal("xAmplitude");
  private final OwnGenerator generator = new OwnGenerator(call);

  WhiteNoise(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    generator.restart(true);
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    generator.play(amplitude, out, from, to);
  }

  @Override
  protected double at(int sample) {
    return generator.offset.get() + generator.next() * amplitude.at(sample);
  }
}
