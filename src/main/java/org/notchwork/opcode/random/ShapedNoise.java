package org.notchwork.opcode.random;

import java.util.List;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.random.BentNoise;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** rnd31: 31-bit noise, bent toward zero or toward the ends by a power. */
final class ShapedNoise extends AnyRate {
  private final RandomSources sources;
  private final Control scale;
  private final Control power;
  private final Control seed;
  private final boolean atInit;
  private int state;

  private ShapedNoise(Call call) {
    super(call);
    sources = call.atInit(RandomSources.KEY);
    scale = call.control(0);
    power = call.control(1);
    seed = call.control(2);
    atInit = call.outputType(0) == Type.INIT;
  }

  static List<Form> forms() {
    return List.of(
        Form.initOnly("iOut <- iScale, iPower, iSeed=0", ShapedNoise::new),
        Form.of("kOut <- kScale, kPower, iSeed=0", ShapedNoise::new),
        Form.of("aOut <- kScale, kPower, iSeed=0", ShapedNoise::new));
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
    return scale.get() * BentNoise.valueOf(state, power.get());
  }
}
