package org.notchwork.opcode.level;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * dam: a gain that steps up or down each sample toward the one that a curve gives for the recent
 * level, which is the mean of |x| / √2 over 1000 samples. Above the threshold t the curve takes a
 * level to t + ratio (level - t), and below it to t (level / t)^(1 / ratio).
 *
 * <p>Quirk, times as speeds: the steps grow with the rise and fall times. Quirk, floor: the window
 * starts full of the first threshold, and a thousandth of that stays in the level for good.
 */
final class SteppedCompressor extends Opcode {
  private static final int WINDOW = 1000;
  private static final double SHARE = 1 / (WINDOW * Math.sqrt(2));

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control thresholdArgument = call.control("kThreshold");
  private final Control ratioAbove = call.control("iRatioAbove");
  private final Control ratioBelow = call.control("iRatioBelow");
  private final Control rise = call.control("iRise");
  private final Control fall = call.control("iFall");
  private final DelayLine window = new DelayLine();
  private boolean primed;
  private double level;
  private double gain;
  private double stepUp;
  private double stepDown;

  SteppedCompressor(Call call) {
    super(call);
    call.needsBlocks(); // a negative threshold fills the window again in each
  }

  @Override
  public void init() {
    window.reset(WINDOW);
    primed = false;
    gain = 1;
    stepUp = rise.get() * (1000 * (1 / instance.sampleRate()));
    stepDown = fall.get() * (1000 * (1 / instance.sampleRate()));
  }

  @Override
  public void perform(int from, int to) {
    window.requireInitialised();
    double threshold = thresholdArgument.get();
    if (!primed) {
      primed = threshold >= 0;
      level = threshold;
      for (int i = 0; i < WINDOW; i++) {
        window.push(threshold * (1.0 / WINDOW));
      }
    }
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double entering = Math.abs(source[i]) * SHARE;
      window.push(entering);
      // Rounded as in Csound, since at a ratio of 1 the last bit decides the step.
      level += entering - window.oldest();
      gain += gain < curve(threshold) / level ? stepUp : -stepDown;
      target[i] = source[i] * gain;
    }
  }

  private double curve(double threshold) {
    return level > threshold
        ? (level - threshold) * ratioAbove.get() + threshold
        : threshold * Math.pow(level * (1 / threshold), 1 / ratioBelow.get());
  }
}
