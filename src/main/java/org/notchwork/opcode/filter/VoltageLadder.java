package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * mvclpf1 to mvclpf4 and mvchpf: Adriaensen's models of the Moog ladder, four stages y += w (x - y)
 * whose smoothed output is fed back. They differ in where they saturate.
 *
 * <p>Quirk, nudged stage: each block adds 10^-6 to the first stage. That and the 10^-10 added to
 * the input keep the state from the subnormals, and start a self-oscillation.
 */
abstract class VoltageLadder extends TunedFilter {
  static final double BIAS = 1e-10;

  private static final double MIDDLE_C = 261.62556416;
  private static final double OCTAVES_PER_NEPER = 1 / Math.log(2);

  final Signal cutoff = tuning("xCutoff");
  final Signal resonance;
  final double fullScale;
  private final Control skip;
  double opening;
  double first;
  double second;
  double third;
  double fourth;
  double fedBack;

  VoltageLadder(Call call, String firstOutput, boolean resonates) {
    super(call, firstOutput);
    resonance = resonates ? call.signal("xResonance") : new Signal(new Control(0));
    skip = call.control("iSkip=0");
    call.needsBlocks();
    fullScale = instance.setup().fullScale();
  }

  @Override
  public final void init() {
    if (skip.get() == 0) {
      first = 0;
      second = 0;
      third = 0;
      fourth = 0;
      fedBack = 0;
      // Quirk, zero start: a k-rate cutoff that starts at 0 leaves the last note's in force.
      assumeDesign(cutoff.isAudio() ? Double.NaN : 0);
    }
  }

  @Override
  public final void perform(int from, int to) {
    first += 1e-6;
    super.perform(from, to);
  }

  /**
   * 2 to the power of the cutoff's octave above middle C plus an offset, over the sample rate. The
   * power is a quartic within each octave, whose error is part of the tuning.
   */
  final double uncorrected(double hertz, double offset) {
    if (hertz == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double octaves = Math.log(hertz / MIDDLE_C) * OCTAVES_PER_NEPER + offset;
    int whole = Numbers.floor(octaves);
    double part = octaves - whole;
    double power = 1 + part * (0.6930 + part * (0.2416 + part * (0.0517 + part * 0.0137)));
    return Math.scalb(power, whole) / instance.sampleRate();
  }

  static double soften(double x) {
    return x / Math.sqrt(1 + x * x);
  }
}
