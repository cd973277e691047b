package org.notchwork.opcode.filter;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * A filter made of trapezoidal integrators, whose feedback is solved within the sample, as in
 * Zavalishin's The Art of VA Filter Design. Each has the gain g = tan(pi f / sr).
 */
abstract class ZeroDelayFilter extends TunedFilter {
  private final Signal cutoff = tuning("xCutoff");

  /** What each integrator would put out if its input were 0. */
  final double[] held;

  /** 1 / (1 + g): the share of its held value that a low-pass stage puts out. */
  double leak;

  /** g / (1 + g): the share of its input that a low-pass stage puts out at once. */
  double through;

  ZeroDelayFilter(Call call, int integrators) {
    super(call);
    held = new double[integrators];
  }

  /** Called with {@link #leak} and {@link #through} set. */
  abstract void solve(double gain, int sample);

  /** Empties the integrators, unless that is skipped. Returns whether it did. */
  final boolean clearUnless(Control skip) {
    if (skip.get() == 0) {
      Arrays.fill(held, 0);
    }
    return skip.get() == 0;
  }

  @Override
  final void design(int sample) {
    double gain = Numbers.tan(0.5 * cutoff.at(sample) * radiansPerHertz());
    leak = 1 / (1 + gain);
    through = gain * leak;
    solve(gain, sample);
  }

  @Override
  public final void perform(int from, int to) {
    super.perform(from, to);
    for (int stage = 0; stage < held.length; stage++) {
      held[stage] = Numbers.flush(held[stage]);
    }
  }

  /** The output of a one-pole stage that holds a value. */
  final double lowPass(double input, double holding) {
    return through * input + leak * holding;
  }

  /** What an integrator holds once it has put out a sample. */
  static double heldAfter(double output, double holding) {
    return 2 * output - holding;
  }

  /** Quirk, unclamped control: the resonance is held to its range only when it is a-rate. */
  static double confined(Signal resonance, int sample, double least, double most) {
    double asked = resonance.at(sample);
    return resonance.isAudio() ? Math.max(least, Math.min(asked, most)) : asked;
  }
}
