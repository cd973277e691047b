package org.notchwork.opcode.physical;

import org.notchwork.opcode.physical.Operator.Setting;
import org.notchwork.unit.Call;

/**
 * fmpercfl: a percussive flute at f·(1 + 0.2·depth·vibrato), with every operator at half its level.
 *
 * <pre>
 * y = one(index·((1 − balance/2)·three(four) + balance/2·two))
 * </pre>
 */
final class FmFlute extends FourOperators {
  private static final Patch PATCH =
      new Patch(
          0,
          1,
          new Setting(1.5, 99, 0.05, 0.05, Math.sqrt(0.5)),
          new Setting(3 * 0.995, 71, 0.02, 0.5, 0.5),
          new Setting(2.99 * 1.005, 93, 0.02, 0.3, 0.25),
          new Setting(6 * 0.997, 85, 0.02, 0.05, 0.5));

  FmFlute(Call call) {
    super(call, PATCH, "kIndex", "kBalance", true);
  }

  @Override
  double drive() {
    return 0.5;
  }

  @Override
  void play(int from, int to, double gain) {
    double index = first.get();
    double share = second.get() / 2;
    double depth = 0.2 * vibratoDepth.get();
    for (int i = from; i < to; i++) {
      tune(frequency.get() * sampleTime * (1 + depth * vibrato.next()));
      out[i] =
          gain * one.next(index * ((1 - share) * three.next(four.next()) + share * two.next()));
    }
  }
}
