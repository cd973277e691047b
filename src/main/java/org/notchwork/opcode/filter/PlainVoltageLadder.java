package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;

/**
 * mvclpf1, whose first stage saturates as y / (1 + |y|), and mvclpf2, whose input is softened and
 * whose every stage slows by 1 + y^2.
 */
final class PlainVoltageLadder extends VoltageLadder {
  private final boolean everyStage;

  private PlainVoltageLadder(Call call, boolean everyStage) {
    super(call, "aOut", true);
    this.everyStage = everyStage;
  }

  static Form saturatingFirstStage() {
    return Form.of(call -> new PlainVoltageLadder(call, false));
  }

  static Form saturatingEveryStage() {
    return Form.of(call -> new PlainVoltageLadder(call, true));
  }

  @Override
  void design(int sample) {
    double w = uncorrected(cutoff.at(sample), everyStage ? 10.71 : 10.82);
    opening = w < 0.8 ? w * (1 - 0.4 * w - 0.125 * w * w) : Math.min(0.6 * w, 0.92);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double feedback = everyStage ? 4.5 : 4.2;
    for (int i = from; i < to; i++) {
      double x = in[i] / fullScale + BIAS - feedback * resonance.at(i) * fedBack;
      if (everyStage) {
        first = slowed(first, soften(x));
        second = slowed(second, first);
        third = slowed(third, second);
        fourth = slowed(fourth, third);
      } else {
        first += opening * (x - first / (1 + Math.abs(first)));
        second += opening * (first / (1 + Math.abs(first)) - second);
        third += opening * (second - third);
        fourth += opening * (third - fourth);
      }
      fedBack += 0.5 * (fourth - fedBack);
      out[i] = fourth * fullScale;
    }
  }

  private double slowed(double level, double input) {
    return level + opening / (1 + level * level) * (input - level);
  }
}
