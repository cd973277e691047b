package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** jitter: lines between random values, each at a random speed. */
final class Jitter extends RandomSteps {
  private final Signal amplitude = call.signal("kAmplitude");
  private final Control slowest = call.control("kSlowest");
  private final Control fastest = call.control("kFastest");
  private final RandomSources sources = call.writes(RandomSources.KEY);
  private boolean fresh;
  private double hertz;

  Jitter(Call call) {
    super(call, true);
  }

  @Override
  protected void start() {
    to = sources.bipolar();
    phase = 0;
    fresh = true;
  }

  @Override
  double draw() {
    hertz = sources.unipolar() * (fastest.get() - slowest.get()) + slowest.get();
    return sources.bipolar();
  }

  @Override
  protected double at(int sample) {
    if (fresh) {
      fresh = false;
      renew();
      return from * amplitude.at(sample);
    }
    return step(hertz) * amplitude.at(sample);
  }
}
