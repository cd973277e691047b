package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/** lowpass2: two poles of radius exp(-pi f / (sr Q)) at the cutoff f, with unit gain at 0 Hz. */
final class TwoPoleLowPass extends SectionFilter {
  private final Control skip;

  private TwoPoleLowPass(Call call) {
    super(call);
    skip = call.control(3);
  }

  static Form form() {
    return Form.of("aOut <- aIn, xCutoff, xQ, iSkip=0", TwoPoleLowPass::new);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      section.clear();
    }
  }

  @Override
  void design(double cutoff, double quality) {
    double radians = cutoff * radiansPerHertz();
    double logRadius = -0.5 * radians / quality;
    double push = 2 * Math.cos(radians) * Math.exp(logRadius);
    double drag = Math.exp(2 * logRadius);
    section.set(1 - push + drag, 0, 0, 1, -push, drag);
  }
}
