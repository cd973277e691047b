package org.notchwork.opcode.envelope;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/** One segment of transeg: from + (to - from)·(1 - e^(c·t)) / (1 - e^c), or a line for c = 0. */
final class Curve {
  /** How far the series for e^x is as good as Math.exp. */
  private static final double REACH = 1.0 / 32;

  private double from;
  private double scale;
  private double exponentPerSample;
  private double knownExponent;
  private double knownPower;

  static Curve[] several(int count) {
    Curve[] curves = new Curve[count];
    for (int i = 0; i < count; i++) {
      curves[i] = new Curve();
    }
    return curves;
  }

  static void requireTriples(int inputCount) {
    if (inputCount % 3 != 1) {
      throw new Fault(
          "there must be a first value, then a duration, a curve and a value for each segment");
    }
  }

  void set(double start, double end, double curvature, double samples) {
    from = start;
    knownExponent = 0;
    knownPower = 1;
    scale = (end - start) / (curvature == 0 ? samples : 1 - Math.exp(curvature));
    exponentPerSample = curvature / samples;
  }

  double exponentPerSample() {
    return exponentPerSample;
  }

  /** A line goes on from where it is, by some samples. A curve goes to its value at an exponent. */
  double next(double now, int samples, double exponent) {
    return exponentPerSample == 0 ? now + scale * samples : from + scale * (1 - exp(exponent));
  }

  /** The exponent moves slowly, so a short series leads on from a power that is known. */
  private double exp(double exponent) {
    double gap = exponent - knownExponent;
    if (!(Math.abs(gap) < REACH)) {
      knownExponent = exponent;
      knownPower = Math.exp(exponent);
      return knownPower;
    }
    double high = Numbers.cubicIn(gap, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0);
    return mulAdd(knownPower * gap, Numbers.cubicIn(gap, 1, 0.5, 1 / 6.0, high), knownPower);
  }
}
