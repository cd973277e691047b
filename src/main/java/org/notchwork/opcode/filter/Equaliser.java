package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * pareq: Zölzer's peak, low shelf and high shelf, as one biquad.
 *
 * <p>Quirk, skipped mode: iSkip also keeps the mode, which in a new instance is the peak.
 */
final class Equaliser extends SectionFilter {
  private static final int LOW_SHELF = 1;
  private static final int HIGH_SHELF = 2;

  private final Signal frequency = tuning("kFrequency");
  private final Signal level = tuning("kGain");
  private final Signal quality = tuning("kQ");
  private final Control modeArgument = call.control("iMode=0");
  private final Control skip = call.control("iSkip=0");

  private int mode;

  Equaliser(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      section.clear();
      forgetDesign();
      mode = Numbers.round(modeArgument.get());
    }
  }

  @Override
  void design(int sample) {
    double gain = level.at(sample);
    double radians = frequency.at(sample) * radiansPerHertz();
    double warped = Numbers.tan(0.5 * (mode == HIGH_SHELF ? Math.PI - radians : radians));
    double square = warped * warped;
    double poleDamping = warped / quality.at(sample);
    boolean shelf = mode == LOW_SHELF || mode == HIGH_SHELF;
    double zeroDamping = shelf ? Math.sqrt(2 * gain) * warped : gain * poleDamping;
    double zeroSquare = shelf ? gain * square : square;
    double twice = mode == HIGH_SHELF ? -2 : 2;
    section.set(
        1 + zeroDamping + zeroSquare,
        twice * (zeroSquare - 1),
        1 - zeroDamping + zeroSquare,
        1 + poleDamping + square,
        twice * (square - 1),
        1 - poleDamping + square);
  }
}
