package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/**
 * lowres: a mass m on a spring with friction d, (1 + d + m) y[n] = x[n] + (d + 2 m) y[n-1] - m
 * y[n-2]. Its cutoff is not in Hz, and ignores the sample rate.
 *
 * <p>Quirk, stale mass: with both parameters at a-rate, m follows the block's first cutoff.
 */
final class ResonantLowPass extends SectionFilter {
  private final Control skip;

  private ResonantLowPass(Call call) {
    super(call);
    skip = call.control(3);
    assumeDesign(0, 0);
  }

  static Form form() {
    return Form.of("aOut <- aIn, xCutoff, xResonance, iSkip=0", ResonantLowPass::new);
  }

  static void design(Section section, double cutoff, double resonance, double cutoffForMass) {
    double friction = 10 / (resonance * Math.sqrt(cutoff)) - 1;
    double mass = 1000 / cutoffForMass;
    section.set(1, 0, 0, 1 + friction + mass, -(friction + 2 * mass), mass);
  }

  @Override
  void design(double cutoff, double resonance) {
    if (cutoff <= 0) {
      throw new Fault("the cutoff must be positive, not " + cutoff);
    }
    design(section, cutoff, resonance, shape.isAudio() ? frequency.at(0) : cutoff);
  }

  @Override
  public void init() {
    // Quirk, zero start: both parameters may start at 0, and leave part of the last note's design.
    assumeDesign(0, 0);
    section.dropSecondPole();
    if (skip.get() == 0) {
      section.clear();
    }
  }

  @Override
  public void perform(int from, int to) {
    tune(0);
    super.perform(from, to);
  }
}
