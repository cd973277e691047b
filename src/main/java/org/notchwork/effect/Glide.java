package org.notchwork.effect;

/**
 * The settings in force, which move from one value to the next along a single S-curve.
 *
 * <p>All controls share the curve, and one glide ends before the next begins. So there are never
 * more than two stage counts or shapes to fade between, and what lies between two valid settings is
 * valid too.
 */
final class Glide {
  static final double SECONDS = 0.05;

  private final Control[] controls = Control.values();
  private final double[] values = new double[controls.length];
  private final int length;
  private EffectSettings from;
  private EffectSettings to;
  private int elapsed;
  private double weight;

  Glide(EffectSettings settings, int frames) {
    length = frames;
    from = settings;
    to = settings;
    jumpTo(settings);
  }

  void jumpTo(EffectSettings settings) {
    from = settings;
    to = settings;
    elapsed = length;
    weight = 1;
    for (Control control : controls) {
      values[control.ordinal()] = settings.value(control);
    }
  }

  /** Starts a glide, unless one is under way or there is nowhere to go. */
  boolean startTowards(EffectSettings settings) {
    if (settings == to || isMoving()) {
      return false;
    }
    if (settings.equals(to)) {
      jumpTo(settings);
      return false;
    }
    to = settings;
    elapsed = 0;
    return true;
  }

  void advance() {
    if (++elapsed == length) {
      jumpTo(to);
      return;
    }
    weight = Curves.ease(progress());
    for (Control control : controls) {
      if (changes(control)) {
        values[control.ordinal()] = between(control, from.value(control), to.value(control));
      }
    }
  }

  boolean isMoving() {
    return elapsed < length;
  }

  boolean changes(Control control) {
    return from.value(control) != to.value(control);
  }

  double get(Control control) {
    return values[control.ordinal()];
  }

  EffectSettings from() {
    return from;
  }

  EffectSettings to() {
    return to;
  }

  /** The share of the glide's time that has passed. */
  double progress() {
    return (double) elapsed / length;
  }

  /** The share of the way from {@link #from} to {@link #to}. */
  double weight() {
    return weight;
  }

  private double between(Control control, double start, double end) {
    boolean heardAsRatio =
        control == Control.MIN_FREQ || control == Control.MAX_FREQ || control == Control.Q;
    return heardAsRatio ? start * Math.pow(end / start, weight) : Curves.blend(start, end, weight);
  }
}
