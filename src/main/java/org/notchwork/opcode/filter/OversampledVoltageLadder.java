package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;

/**
 * mvclpf3, and mvclpf4, which puts out every stage: mvclpf2 run twice per sample, with a linear
 * last stage. A stage passes on its level from 77% of the way through its step.
 *
 * <p>Quirk, half clamped: mvclpf4 holds the resonance between 0 and 1, but mvclpf3 only an a-rate
 * one, and only in the first step.
 */
final class OversampledVoltageLadder extends VoltageLadder {
  private static final double PASSED = 0.77;

  private final double[][] laterOuts;
  private final boolean clampsEarly;
  private final boolean clampsLate;
  private final double lateBias;

  private OversampledVoltageLadder(Call call, boolean everyStage) {
    super(call, everyStage ? "aFirst" : "aOut", true);

    laterOuts = everyStage ? call.audioOuts("aSecond, aThird, aFourth") : new double[0][];
    clampsLate = everyStage;
    clampsEarly = clampsLate || resonance.isAudio();
    lateBias = resonance.isAudio() ? BIAS : 0;
  }

  static Form lastStage() {
    return Form.of(call -> new OversampledVoltageLadder(call, false));
  }

  static Form everyStage() {
    return Form.of(call -> new OversampledVoltageLadder(call, true));
  }

  @Override
  void design(int sample) {
    double w = uncorrected(cutoff.at(sample), 9.70);
    opening =
        w < 0.75 ? w * (1.005 - w * (0.624 - w * (0.65 - w * 0.54))) : Math.min(0.6748 * w, 0.82);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double feedback = 4.3 - 0.2 * opening;
    for (int i = from; i < to; i++) {
      double x = in[i] / fullScale;
      double asked = resonance.at(i);
      double clamped = Math.max(0, Math.min(asked, 1));
      step(x + BIAS - feedback * (clampsEarly ? clamped : asked) * fedBack);
      step(x + lateBias - feedback * (clampsLate ? clamped : asked) * fedBack);
      if (laterOuts.length == 0) {
        out[i] = fourth * fullScale;
      } else {
        out[i] = first * fullScale;
        laterOuts[0][i] = second * fullScale;
        laterOuts[1][i] = third * fullScale;
        laterOuts[2][i] = fourth * fullScale;
      }
    }
  }

  private void step(double input) {
    double rise1 = opening / (1 + first * first) * (soften(input) - first);
    double rise2 = opening / (1 + second * second) * (first - second + PASSED * rise1);
    double rise3 = opening / (1 + third * third) * (second - third + PASSED * rise2);
    fourth += opening * (third - fourth + PASSED * rise3);
    third += rise3;
    second += rise2;
    first += rise1;
    fedBack += 0.85 * (fourth - fedBack);
  }
}
