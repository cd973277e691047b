package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * lowres: a mass m on a spring with friction d, (1 + d + m) y[n] = x[n] + (d + 2 m) y[n-1] - m
 * y[n-2]. Its cutoff is not in Hz, and ignores the sample rate.
 *
 * <p>Quirk, stale mass: with both parameters at a-rate, m follows the block's first cutoff.
 */
final class ResonantLowPass extends SectionFilter {
  private final Signal cutoff = tuning("xCutoff");
  private final Signal resonance = tuning("xResonance");
  private final Control skip = call.control("iSkip=0");

  ResonantLowPass(Call call) {
    super(call);
    assumeDesign(0);
    if (hasStaleMass()) {
      call.needsBlocks();
    }
  }

  static void design(Section section, double cutoff, double resonance, double cutoffForMass) {
    double friction = 10 / (resonance * Math.sqrt(cutoff)) - 1;
    double mass = 1000 / cutoffForMass;
    section.set(1, 0, 0, 1 + friction + mass, -(friction + 2 * mass), mass);
  }

  @Override
  void design(int sample) {
    double hertz = cutoff.at(sample);
    if (hertz <= 0) {
      throw new Fault("the cutoff must be positive, not " + hertz);
    }
    design(section, hertz, resonance.at(sample), cutoff.at(hasStaleMass() ? 0 : sample));
  }

  private boolean hasStaleMass() {
    return cutoff.isAudio() && resonance.isAudio();
  }

  @Override
  public void init() {
    // Quirk, zero start: both parameters may start at 0, and leave part of the last note's design.
    assumeDesign(0);
    section.dropSecondPole();
    if (skip.get() == 0) {
      section.clear();
    }
  }

  @Override
  public void perform(int from, int to) {
    tune(from - lateBy(from));
    super.perform(from, to);
  }
}
