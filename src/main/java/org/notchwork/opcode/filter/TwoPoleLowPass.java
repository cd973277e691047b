package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** lowpass2: two poles of radius exp(-pi f / (sr Q)) at the cutoff f, with unit gain at 0 Hz. */
final class TwoPoleLowPass extends SectionFilter {
  private final Signal cutoff = tuning("xCutoff");
  private final Signal quality = tuning("xQ");
  private final Control skip = call.control("iSkip=0");

  TwoPoleLowPass(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      section.clear();
    }
  }

  @Override
  void design(int sample) {
    double radians = cutoff.at(sample) * radiansPerHertz();
    double logRadius = -0.5 * radians / quality.at(sample);
    double push = 2 * Math.cos(radians) * Math.exp(logRadius);
    double drag = Math.exp(2 * logRadius);
    section.set(1 - push + drag, 0, 0, 1, -push, drag);
  }
}
