package org.notchwork.opcode.random;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/** dust and dust2: impulses of random height at random times, from a generator of their own. */
final class Dust extends AnyRate {
  private final Signal amplitude = call.signal("kAmplitude");
  private final Signal density = call.signal("kDensity");
  private final RandomSources sources = call.atInit(RandomSources.KEY);
  private final boolean bipolar;
  private final double stepSeconds;
  private final Lehmer own = new Lehmer(0);

  Dust(Call call, boolean bipolar) {
    super(call);
    this.bipolar = bipolar;
    // Quirk, global rate: a local ksmps does not count.
    stepSeconds = (isAudio() ? 1 : instance.setup().ksmps()) / instance.sampleRate();
  }

  @Override
  protected void start() {
    own.seed(sources.lehmer().next());
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = at(i);
    }
  }

  @Override
  protected double at(int sample) {
    double chance = density.at(sample) * stepSeconds;
    double drawn = own.next() * 0x1p-31;
    if (drawn >= chance) {
      return 0;
    }
    double height = drawn / chance;
    return amplitude.at(sample) * (bipolar ? 2 * height - 1 : height);
  }
}
