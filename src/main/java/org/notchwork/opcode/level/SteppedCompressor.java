package org.notchwork.opcode.level;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;

/**
 * dam: a gain that steps up or down each sample toward the one that a curve gives for the recent
 * level, which is the mean of |x| / √2 over 1000 samples. Above the threshold t the curve takes a
 * level to t + ratio (level - t), and below it to t (level / t)^(1 / ratio).
 *
 * <p>Quirk, times as speeds: the steps grow with the rise and fall times. Quirk, floor: the window
 * starts full of the first threshold, and a thousandth of that stays in the level for good.
 */
final class SteppedCompressor extends Shaper {
  private static final int WINDOW = 1000;
  private static final double SHARE = 1 / (WINDOW * Math.sqrt(2));

  private final DelayLine window = new DelayLine();
  private boolean primed;
  private double level;
  private double gain;
  private double stepUp;
  private double stepDown;

  private SteppedCompressor(Call call) {
    super(call);
  }

  static Form form() {
    return Form.of(
        "aOut <- aIn, kThreshold, iRatioAbove, iRatioBelow, iRise, iFall", SteppedCompressor::new);
  }

  @Override
  public void init() {
    window.reset(WINDOW);
    primed = false;
    gain = 1;
    stepUp = setting(3) * (1000 * (1 / instance.sampleRate()));
    stepDown = setting(4) * (1000 * (1 / instance.sampleRate()));
  }

  @Override
  public void perform(int from, int to) {
    window.requireInitialised();
    double threshold = setting(0);
    if (!primed) {
      primed = threshold >= 0;
      level = threshold;
      for (int i = 0; i < WINDOW; i++) {
        window.push(threshold * (1.0 / WINDOW));
      }
    }
    for (int i = from; i < to; i++) {
      double entering = Math.abs(in[i]) * SHARE;
      window.push(entering);
      // Rounded as in Csound, since at a ratio of 1 the last bit decides the step.
      level += entering - window.oldest();
      gain += gain < curve(threshold) / level ? stepUp : -stepDown;
      out[i] = in[i] * gain;
    }
  }

  private double curve(double threshold) {
    return level > threshold
        ? (level - threshold) * setting(1) + threshold
        : threshold * Math.pow(level * (1 / threshold), 1 / setting(2));
  }
}
