package org.notchwork.opcode.random;

import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.random.BentNoise;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** rnd31: 31-bit noise, bent toward zero or toward the ends by a power. */
final class ShapedNoise extends AnyRate {
  private final Signal scale = call.signal(Draw.slow(call, "Scale"));
  private final Control power = call.control(Draw.slow(call, "Power"));
  private final Control seed = call.control("iSeed=0");
  private final RandomSources sources = call.atInit(RandomSources.KEY);
  private final boolean atInit;
  private int state;

  ShapedNoise(Call call) {
    super(call);
    atInit = call.outputType(0) == Type.INIT;
  }

  /** A seed of 0 comes from the clock; at i-rate, only if none has been given before. */
  @Override
  protected void start() {
    int given = Numbers.truncate(seed.get() + 0.5);
    if (atInit && given < 1 && sources.sharedMinimalState > 0) {
      state = sources.sharedMinimalState;
    } else {
      state = BentNoise.firstState(seed.get());
    }
  }

  @Override
  protected double at(int sample) {
    if (state == 0) {
      throw Fault.notInitialised();
    }
    state = RandomSources.minimalStandard(state);
    if (atInit) {
      sources.sharedMinimalState = state;
    }
    return scale.at(sample) * BentNoise.valueOf(state, power.get());
  }
}
