package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/** jitter: lines between random values, each at a random speed. */
final class Jitter extends RandomSteps {
  private final RandomSources sources;
  private final Control[] inputs;
  private boolean fresh;
  private double hertz;

  Jitter(Call call) {
    super(call, true);
    sources = call.writes(RandomSources.KEY);
    inputs = call.controls(0);
  }

  @Override
  protected void start() {
    to = sources.bipolar();
    phase = 0;
    fresh = true;
  }

  @Override
  double draw() {
    hertz = sources.unipolar() * (inputs[2].get() - inputs[1].get()) + inputs[1].get();
    return sources.bipolar();
  }

  @Override
  protected double at(int sample) {
    if (fresh) {
      fresh = false;
      renew();
      return from * inputs[0].get();
    }
    return step(hertz) * inputs[0].get();
  }
}
