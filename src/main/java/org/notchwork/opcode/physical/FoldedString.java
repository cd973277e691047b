package org.notchwork.opcode.physical;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * wgpluck2 and repluck: a string of L points between a rigid nut and a yielding bridge. Its two
 * travelling waves are laid end to end as one signal u, which leaves the bridge:
 *
 * <pre>
 * displacement at point k:   u[n − k] − u[n − (2L − 2 − k)]
 * u[n + 1] = r·u[n] + (1 − r)·u[n − (2L − 3)]         r = 1 − (1 − reflection)/S
 * </pre>
 *
 * <p>It takes S steps for each sample, the fewest that give S whole periods 512 points or more, and
 * L is half of those. It starts as a triangle of height 1 with its tip where it is plucked.
 * repluck's input, divided by the amplitude, moves the point beside the bridge.
 *
 * <p>Quirk: a note that starts inside a block reads that input from the block's start.
 */
final class FoldedString extends Opcode {
  private static final int FEWEST_POINTS = 512;

  /** The pickup's place counts in 256ths of a point. */
  private static final int FINE = 256;

  private final double[] out = call.audioOut("aOut");
  private final Control pluckPlace = call.control("iPluck");
  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("iFrequency");
  private final Control pickup = call.control("kPickup");
  private final Control reflection = call.control("kReflection");
  private final double @Nullable [] excitation;

  /** A ring whose length is a power of two. u[n − k] is k places after {@link #now}. */
  private double[] wave = {};

  private int now;
  private int points;
  private int steps;
  private double leaving;
  private boolean warned;

  FoldedString(Call call, boolean excited) {
    super(call);
    excitation = excited ? call.audio("aExcitation") : null;
  }

  @Override
  public void init() {
    double period = Math.floor(instance.sampleRate() / frequency.get());
    if (!(period >= 1 && Double.isFinite(period))) {
      throw new Fault("the frequency must be above 0 and below the sample rate");
    }
    steps = (int) Math.ceil(FEWEST_POINTS / period);
    wave = Numbers.buffer(wave, Math.scalb(2.0, Math.getExponent(steps * period - 1)), "a string");
    points = (int) (steps * period) / 2;
    now = 0;
    leaving = 0;
    warned = false;
    double place = pluckPlace.get();
    if (place > 0 && place < 1) {
      pluck(place);
    } else if (excitation == null) {
      pluck(0.5);
    }
  }

  private void pluck(double place) {
    int end = points - 1;
    int tip = Math.max(1, (int) (points * place));
    for (int k = 0; k < end; k++) {
      wave[k] = 0.5 * (k < tip ? (double) k / tip : (double) (end - k) / (end - tip));
      wave[2 * end - k] = -wave[k];
    }
  }

  @Override
  public void perform(int from, int to) {
    double[] u = wave;
    if (u.length == 0) {
      throw Fault.notInitialised();
    }
    double kept = 1 - (1 - checkedReflection()) / steps;
    int place = checkedPickup();
    int near = place / FINE % points;
    int far = (near + 1) % points;
    double share = place % FINE * (1.0 / FINE);
    double gain = amplitude.get();
    int mask = u.length - 1;
    int trip = 2 * points - 2;
    int n = now;
    double y = leaving;
    for (int i = from; i < to; i++) {
      double here = u[n + near & mask] - u[n + trip - near & mask];
      double there = u[n + far & mask] - u[n + trip - far & mask];
      // Quirk: an excitation that is also the output is read between these two writes.
      out[i] = here + (there - here) * share;
      if (excitation != null) {
        double push = 0.5 * excitation[i - from] / gain;
        u[n + 1 & mask] += push;
        u[n + trip - 1 & mask] -= push;
      }
      out[i] *= gain;
      for (int step = 0; step < steps; step++) {
        y = kept * y + (1 - kept) * u[n + trip - 1 & mask];
        n = n - 1 & mask;
        u[n] = y;
      }
      y = Numbers.flush(y);
    }
    now = n;
    leaving = y;
  }

  private double checkedReflection() {
    if (reflection.get() <= 0 || reflection.get() >= 1) {
      warnOnce("the reflection must be above 0 and below 1, so 0.5 is used");
      return 0.5;
    }
    return reflection.get();
  }

  private int checkedPickup() {
    double place = FINE * pickup.get() * points;
    if (place > -1 && place < FINE * (points + 1.0)) {
      return (int) Math.min(place, Integer.MAX_VALUE);
    }
    warnOnce("the pickup must be from 0 to 1, so 0.5 is used");
    return FINE / 2 * points;
  }

  private void warnOnce(String message) {
    if (!warned) {
      warned = true;
      instance.warn(message);
    }
  }
}
