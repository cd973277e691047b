package org.notchwork.opcode.random;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * gausstrig: impulses whose spacing is the period times 1 + deviation·z. The z is normally
 * distributed, reflected once at ±1 and then clamped.
 *
 * <p>Quirk, idle mode: a new frequency waits for the next impulse, whatever iMode is. Quirk, global
 * rate: a local ksmps does not count.
 */
final class ScatteredPulses extends AnyRate {
  private static final double LEAST_HERTZ = 0.001;

  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control deviation = call.control("kDeviation");
  private final RandomSources sources = call.atInit(RandomSources.KEY);
  private final Control waitFirst;
  private final Lehmer own = new Lehmer(0);
  private boolean skipsPulse;
  private int stepsLeft;

  ScatteredPulses(Call call) {
    super(call);
    call.accept("iMode=0");
    waitFirst = call.control("iWaitFirst=0");
  }

  @Override
  protected void start() {
    own.seed(sources.lehmer().next());
    skipsPulse = waitFirst.get() > 0;
    stepsLeft = 0;
  }

  @Override
  protected double at(int sample) {
    if (skipsPulse) {
      skipsPulse = false;
      stepsLeft = spacing();
    }
    boolean due = stepsLeft <= 0;
    stepsLeft = (due ? spacing() : stepsLeft) - 1;
    return due ? amplitude.get() : 0;
  }

  private int spacing() {
    double rate = isAudio() ? instance.sampleRate() : instance.setup().controlRate();
    int period = Numbers.truncate(rate / Math.max(frequency.get(), LEAST_HERTZ));
    double radius = Math.sqrt(-2 * Math.log(own.next() * 0x1p-31));
    double z = radius * Math.sin(own.next() * 0x1p-31 * (2 * Math.PI));
    double reflected = Math.abs(z) <= 1 ? z : Math.signum(z) * Math.max(2 - Math.abs(z), -1);
    return Numbers.truncate(period + reflected * deviation.get() * period);
  }
}
