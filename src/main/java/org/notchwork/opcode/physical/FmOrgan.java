package org.notchwork.opcode.physical;

import org.notchwork.opcode.physical.Operator.Setting;
import org.notchwork.unit.Call;

/**
 * fmb3: four drawbars at f·(1 + 0.1·depth·vibrato).
 *
 * <pre>
 * y = (one + two + 2·thirdGain·three + 2·fourthGain·four(fb)) / 8
 * </pre>
 *
 * <p>Quirk: the pitch follows f only while the depth is above 0. A note starts at the last
 * frequency of the instance's last note, which for a new instance is 0.
 */
final class FmOrgan extends FourOperators {
  private static final Patch PATCH =
      new Patch(
          0.1,
          0.125,
          new Setting(0.999, 95, 0.005, 0.003, 1),
          new Setting(1.997, 95, 0.005, 0.003, 1),
          new Setting(3.006, 99, 0.005, 0.003, 1),
          new Setting(6.009, 95, 0.005, 0.001, 0.4));

  private double lastHertz;

  FmOrgan(Call call) {
    super(call, PATCH, "kFourthGain", "kThirdGain", true);
  }

  @Override
  public void init() {
    super.init();
    tune(lastHertz * sampleTime);
    lastHertz = instance.setup().tuning();
  }

  @Override
  void play(int from, int to, double gain) {
    lastHertz = frequency.get();
    double fourth = 2 * first.get();
    double third = 2 * second.get();
    double depth = 0.1 * vibratoDepth.get();
    for (int i = from; i < to; i++) {
      if (depth > 0) {
        tune(lastHertz * sampleTime * (1 + depth * vibrato.next()));
      }
      double top = feed(four.nextWithWeightOnEnvelope(fb(), fourth));
      out[i] = gain * (top + third * three.next() + two.next() + one.next());
    }
  }
}
