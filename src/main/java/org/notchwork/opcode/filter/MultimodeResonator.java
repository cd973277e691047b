package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * bqrez: five responses on the poles of 1 - c z^-1 + r z^-2, where r = (2 Q - sin w) / (2 Q + sin
 * w) and c = (1 + r) cos w.
 *
 * <p>Quirk, no such mode: a mode past the last leaves the output as it is.
 */
final class MultimodeResonator extends SectionFilter {
  private static final int LOW_PASS = 0;
  private static final int HIGH_PASS = 1;
  private static final int BAND_REJECT = 3;
  private static final int ALL_PASS = 4;

  private final Signal frequency = tuning("xFrequency");
  private final Signal resonance = tuning("xResonance");
  private final Control modeArgument = mode("iMode=0", ALL_PASS);
  private final Control skip = call.control("iSkip=0");
  private int mode;

  MultimodeResonator(Call call) {
    super(call);
  }

  @Override
  public void init() {
    mode = Numbers.round(modeArgument.get());
    forgetDesign();
    if (skip.get() == 0) {
      section.clear();
    }
  }

  @Override
  public void perform(int from, int to) {
    if (mode <= ALL_PASS) {
      super.perform(from, to);
    }
  }

  @Override
  void design(int sample) {
    double quality = resonance.at(sample);
    double radians = frequency.at(sample) * radiansPerHertz();
    double halfSine = 0.5 * Math.sin(radians);
    double drag = (quality - halfSine) / (quality + halfSine);
    double push = (drag + 1) * Math.cos(radians);
    double level = 0.5 * (drag + 1);
    double edge = level + 0.5 * (mode == LOW_PASS ? -push : push);
    switch (mode) {
      case LOW_PASS -> section.set(edge, 2 * edge, edge, 1, -push, drag);
      case HIGH_PASS -> section.set(edge, -2 * edge, edge, 1, -push, drag);
      case BAND_REJECT -> section.set(level, -push, level, 1, -push, drag);
      case ALL_PASS -> section.set(drag, -push, 1, 1, -push, drag);
      default -> section.set(edge, 0, -edge, 1, -push, drag);
    }
  }
}
