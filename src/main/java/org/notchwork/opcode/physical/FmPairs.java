package org.notchwork.opcode.physical;

import org.notchwork.opcode.physical.Operator.Setting;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/**
 * fmbell, fmrhode and fmwurlie: two carriers, each with a modulator, and a tremolo.
 *
 * <pre>
 * y = ((1 − balance/2)·one(index·two) + balance/2·three(four(fb)))·(1 + depth·vibrato)
 * </pre>
 *
 * <p>Quirk: fb counts in cycles of the first table, and fmrhode plays at fmbell's levels.
 */
final class FmPairs extends FourOperators {

  /** Its decays are for a sustain time of 1 s. */
  private static final Patch BELL =
      new Patch(
          0.5,
          0.9,
          new Setting(0.995, 94, 0.005, 1, 0),
          new Setting(1.414 * 0.995, 76, 0.005, 1, 0),
          new Setting(1.005, 99, 0.001, 0.5, 0),
          new Setting(1.414, 71, 0.004, 1, 0));

  private static final Patch RHODES =
      new Patch(
          1,
          0.9,
          new Setting(1, 94, 0.001, 1.5, 0),
          new Setting(0.5, 76, 0.001, 1.5, 0),
          new Setting(1, 99, 0.001, 1, 0),
          new Setting(15, 71, 0.001, 0.25, 0));
  private static final Patch WURLITZER =
      new Patch(
          2,
          0.95,
          new Setting(1, 99, 0.001, 1.5, 0),
          new Setting(4.05, 82, 0.001, 1.5, 0),
          new Setting(-510, 82, 0.001, 0.25, 0),
          new Setting(-510, 68, 0.001, 0.15, 0));
  private static final double USUAL_SUSTAIN = 4;

  private final Control sustain;

  private FmPairs(Call call, Patch patch) {
    super(call, patch, "kIndex", "kBalance", patch == BELL);
    sustain = patch == BELL ? call.control("iSustain=0") : new Control(1);
  }

  static Form bell() {
    return Form.of(call -> new FmPairs(call, BELL));
  }

  static Form rhodes() {
    return Form.of(call -> new FmPairs(call, RHODES));
  }

  static Form wurlitzer() {
    return Form.of(call -> new FmPairs(call, WURLITZER));
  }

  @Override
  double stretch() {
    return sustain.get() <= 0 ? USUAL_SUSTAIN : sustain.get();
  }

  @Override
  void play(int from, int to, double gain) {
    for (Operator operator : operators) {
      operator.tune(frequency.get(), sampleTime);
    }
    double index = first.get();
    double share = second.get() / 2;
    double depth = vibratoDepth.get();
    double scale = one.length() / four.length();
    for (int i = from; i < to; i++) {
      double pairs =
          (1 - share) * one.next(index * two.next())
              + share * three.next(feed(four.next(scale * fb())));
      out[i] = gain * pairs * (1 + depth * vibrato.next());
    }
  }
}
