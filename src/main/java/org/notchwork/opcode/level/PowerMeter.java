package org.notchwork.opcode.level;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.toolkit.filter.OnePole;

/** A signal's mean square: q[n] = (1 - p) x[n]^2 + p q[n-1]. */
final class PowerMeter {
  private static final double CLEAR_OF_UNDERFLOW = 1e-280;

  private double gain;
  private double pole;
  private double power;

  void start(double cutoff, double sampleRate, boolean keep) {
    pole = OnePole.pole(cutoff, sampleRate);
    gain = 1 - pole;
    if (!keep) {
      power = 0;
    }
  }

  /** Takes in a sample, and returns the mean square. */
  double measure(double sample) {
    power = next(power, sample);
    return power;
  }

  /** Takes in a range, and returns the mean square at its end. */
  double measure(double[] signal, int from, int to) {
    double mean = power;
    for (int i = from; i < to; i++) {
      mean = next(mean, signal[i]);
    }
    power = mean;
    return mean;
  }

  /** Takes in a range of two signals, side by side, since each sample waits for the last. */
  static void measure(
      PowerMeter one, double[] first, PowerMeter other, double[] second, int from, int to) {
    if (Math.min(one.power, other.power) > CLEAR_OF_UNDERFLOW
        && measureSounding(one, first, other, second, from, to)) {
      return;
    }
    double a = one.power;
    double b = other.power;
    for (int i = from; i < to; i++) {
      a = one.next(a, first[i]);
      b = other.next(b, second[i]);
    }
    one.power = a;
    other.power = b;
  }

  /** The same with no care for underflow. If that may have mattered, it takes in nothing. */
  private static boolean measureSounding(
      PowerMeter one, double[] first, PowerMeter other, double[] second, int from, int to) {
    double a = one.power;
    double b = other.power;
    for (int i = from; i < to; i++) {
      a = mulAdd(one.pole, a, one.gain * first[i] * first[i]);
      b = mulAdd(other.pole, b, other.gain * second[i] * second[i]);
    }
    if (a < CLEAR_OF_UNDERFLOW || b < CLEAR_OF_UNDERFLOW) {
      return false;
    }
    one.power = a;
    other.power = b;
    return true;
  }

  double power() {
    return power;
  }

  private double next(double mean, double sample) {
    return normal(gain * sample * sample) + normal(pole * mean);
  }

  /** balance divides by the power, so it is audible exactly when Csound's underflows to 0. */
  private static double normal(double term) {
    return term < Double.MIN_NORMAL ? 0 : term;
  }
}
