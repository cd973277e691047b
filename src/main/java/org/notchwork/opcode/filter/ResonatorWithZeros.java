package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * resonr and resonz: y[n] = g (x[n] - z x[n-2]) + 2 r cos(w) y[n-1] - r^2 y[n-2], where z is r for
 * resonr and 1 for resonz.
 */
final class ResonatorWithZeros extends SectionFilter {
  private final Signal centre = tuning("xCentre");
  private final Signal width = tuning("xWidth");
  private final boolean unitZeros;
  private final Control scalingArgument = call.control("iScaling=0");
  private final Control skip = call.control("iSkip=0");

  private Scaling scaling = Scaling.NONE;

  private ResonatorWithZeros(Call call, boolean unitZeros) {
    super(call);
    this.unitZeros = unitZeros;
  }

  static Form insideTheCircle() {
    return Form.of(call -> new ResonatorWithZeros(call, false));
  }

  static Form onTheCircle() {
    return Form.of(call -> new ResonatorWithZeros(call, true));
  }

  @Override
  public void init() {
    scaling = Scaling.of(scalingArgument);
    forgetDesign();
    if (skip.get() == 0) {
      section.clear();
    }
  }

  @Override
  void design(int sample) {
    double radius = Math.exp(-0.5 * width.at(sample) * radiansPerHertz());
    double square = radius * radius;
    double peakGain = unitZeros ? (1 - square) * 0.5 : 1 - radius;
    double gain =
        scaling == Scaling.NONE ? 1 : scaling == Scaling.PEAK ? peakGain : Math.sqrt(peakGain);
    double push = 2 * radius * Numbers.cos(centre.at(sample) * radiansPerHertz());
    section.set(gain, 0, unitZeros ? -gain : -gain * radius, 1, -push, square);
  }
}
