package org.notchwork.opcode.physical;

import org.notchwork.opcode.physical.Operator.Setting;
import org.notchwork.unit.Call;

/**
 * fmmetal: one carrier under a mix of two modulators, of which one is itself modulated.
 *
 * <pre>
 * y = one(index·((1 − balance/2)·four(fb) + balance/2·two(three)))
 * </pre>
 *
 * <p>Quirk: its frequency, f·(1 + 0.2·depth·vibrato), counts in table points a sample, not in
 * hertz.
 */
final class FmMetal extends FourOperators {
  private static final Patch PATCH =
      new Patch(
          2,
          1,
          new Setting(1, 92, 0.001, 0.001, 1),
          new Setting(4 * 0.999, 76, 0.001, 0.01, 1),
          new Setting(3 * 1.001, 91, 0.01, 0.005, 1),
          new Setting(0.5 * 1.002, 68, 0.03, 0.01, 0.2));

  FmMetal(Call call) {
    super(call, PATCH, "kIndex", "kBalance", false);
  }

  @Override
  void play(int from, int to, double gain) {
    double index = first.get();
    double share = second.get() / 2;
    double depth = 0.2 * vibratoDepth.get();
    for (int i = from; i < to; i++) {
      double points = frequency.get() * (1 + depth * vibrato.next());
      one.setStep(points);
      two.setStep(points);
      three.setStep(points);
      four.setStep(points);
      double buzz = feed(four.nextWithWeightOnGain(fb(), 1 - share));
      out[i] = gain * one.next(index * (buzz + share * two.next(three.next())));
    }
  }
}
