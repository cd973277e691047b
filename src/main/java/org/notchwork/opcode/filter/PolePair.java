package org.notchwork.opcode.filter;

import org.notchwork.unit.Numbers;

/** The poles of reson and areson: y[n] = g x[n] + push y[n-1] - drag y[n-2]. */
final class PolePair {
  private static final double UNSET_HERTZ = -100;

  private double centre = Double.NaN;
  private double width = Double.NaN;
  private double cosine;
  private double drag;

  /** Quirk, unseen -100: the next setting of each parameter is a change, unless it is -100 Hz. */
  void forget(double radiansPerHertz) {
    centre = UNSET_HERTZ * radiansPerHertz;
    width = centre;
  }

  /** Returns whether this is a change. */
  boolean setCentre(double radians) {
    if (radians == centre) {
      return false;
    }
    centre = radians;
    cosine = Numbers.cos(radians);
    return true;
  }

  /** Returns whether this is a change. */
  boolean setWidth(double radians) {
    if (radians == width) {
      return false;
    }
    width = radians;
    drag = Math.exp(-radians);
    return true;
  }

  double push() {
    return 4 * drag * cosine / (drag + 1);
  }

  double drag() {
    return drag;
  }

  double gain(Scaling scaling) {
    if (scaling == Scaling.NONE) {
      return 1;
    }
    double push = push();
    double sum = drag + 1;
    return scaling == Scaling.PEAK
        ? (1 - drag) * Math.sqrt(1 - push * push / (4 * drag))
        : Math.sqrt((sum * sum - push * push) * (1 - drag) / sum);
  }
}
