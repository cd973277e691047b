package org.notchwork.opcode.oscillator;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * phasorbnk: at least two {@link Phasor}s, of which each call moves the one that an index picks. A
 * phase above 1 starts them at random. Quirk: the bank is as large as any note of its instance has
 * asked for, and at k-rate it counts by the global kr even after setksmps.
 */
final class PhasorBank extends AnyRate {
  private final Signal frequency = call.signal("xFrequency");
  private final Signal index = call.signal("kIndex");
  private final Control count = call.control("iCount");
  private final Control startPhase = call.control("iPhase=0");
  private final Lehmer generator = call.atInit(RandomSources.KEY).lehmer();
  private double[] phases = {};
  private boolean warned;

  PhasorBank(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    double asked = Math.max(2, Math.rint(count.get()));
    if (!(asked <= phases.length)) {
      phases = Numbers.buffer(phases, asked, "the bank");
    }
    for (int k = 0; k < asked && startPhase.get() >= 0; k++) {
      phases[k] = startPhase.get() > 1 ? generator.nextFraction() : startPhase.get();
    }
    warned = false;
  }

  @Override
  protected double at(int step) {
    int k = Numbers.truncate(index.at(step));
    if (k < 0 || k >= phases.length) {
      return missing(k, step);
    }
    double phase = phases[k];
    double perSecond = isAudio() ? instance.sampleRate() : instance.setup().controlRate();
    phases[k] = Phasor.wrapOnce(phase + frequency.at(step) * (1 / perSecond));
    return phase;
  }

  private double missing(int k, int step) {
    if (phases.length == 0) {
      throw Fault.notInitialised();
    }
    if (!warned) {
      warned = true;
      call.warn(
          isAudio() ? step : step * instance.ksmps(),
          "there is no phasor " + k + " in a bank of " + phases.length);
    }
    return 0;
  }
}
