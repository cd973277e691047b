package org.notchwork.opcode.granular;

import org.notchwork.unit.Fault;

/**
 * When the grains of a {@link WaveTrain} begin. The clock c turns by g = density / sr cycles a
 * sample, and each window by w = 1 / (duration · sr). Grain k is due when c has passed k, and by
 * then its window has run for (c − k)·w/g cycles. All phases are {@link WidePhase}s.
 */
final class WaveTrainClock {
  private static final long CYCLE = WaveGrain.CYCLE;

  /** A window this near its end at the note's start is left out. */
  private static final long LATEST = CYCLE - (CYCLE >> 16);

  private double windowRate;
  private double grainRate;
  private long step;
  private long phase;

  /** Makes a grain due at once. */
  void restart() {
    phase = CYCLE;
  }

  /** Takes w and g. */
  void setRates(double window, double grain) {
    windowRate = checked(window, "duration");
    grainRate = checked(grain, "density");
    step = stepOf(grain);
  }

  long windowStep() {
    return stepOf(windowRate);
  }

  /** Takes the grain that is due, if one is. */
  boolean takeDue() {
    boolean due = phase >= CYCLE;
    phase -= due ? CYCLE : 0;
    return due;
  }

  void advance() {
    phase += step;
  }

  /** How far the window of the grain just taken has run. */
  long lead() {
    return stepOf(phase * (windowRate / (CYCLE * grainRate)));
  }

  /** How far apart the windows of neighbouring grains are: w/g. */
  long spacing() {
    double cycles = windowRate / grainRate;
    return cycles > 0.99999 ? CYCLE : Math.max(2, stepOf(cycles));
  }

  /** The number of grains before the first that would still be sounding. */
  long forerunners() {
    return LATEST / spacing();
  }

  private static long stepOf(double cycles) {
    return Integer.toUnsignedLong(WaveGrain.phaseOf(cycles));
  }

  private static double checked(double cyclesPerSample, String what) {
    if (!(cyclesPerSample >= 0x1p-31 && cyclesPerSample < 1)) {
      throw new Fault(
          "the " + what + " must give a period of more than 1 and at most 2^31 samples");
    }
    return cyclesPerSample;
  }
}
