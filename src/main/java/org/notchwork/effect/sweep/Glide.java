package org.notchwork.effect.sweep;

import org.notchwork.effect.Control;
import org.notchwork.effect.EffectSettings;

/**
 * The settings in force, which move from one value to the next along a single S-curve, or for
 * automation along a straight line.
 *
 * <p>All controls share the curve, and one glide ends before the next begins. So there are never
 * more than two stage counts or shapes to fade between, and what lies between two valid settings is
 * valid too.
 */
public final class Glide {
  public static final double SECONDS = 0.05;

  /** Those of the model, which never changes. */
  private final Control[] controls;

  private final double[] values = new double[Control.values().length];
  private final int usualLength;
  private int length;
  private boolean straight;
  private EffectSettings from;
  private EffectSettings to;
  private int elapsed;
  private double weight;

  public Glide(EffectSettings settings, int frames) {
    controls = settings.model().controls().toArray(new Control[0]);
    usualLength = frames;
    length = frames;
    from = settings;
    to = settings;
    jumpTo(settings);
  }

  public void jumpTo(EffectSettings settings) {
    from = settings;
    to = settings;
    elapsed = length;
    weight = 1;
    for (Control control : controls) {
      values[control.ordinal()] = settings.get(control);
    }
  }

  /**
   * Starts a glide, unless one is under way or there is nowhere to go.
   *
   * @param rampFrames the length of a straight line, or 0 for the usual curve
   */
  public boolean startTowards(EffectSettings settings, int rampFrames) {
    if (settings == to || isMoving()) {
      return false;
    }
    if (settings.equals(to)) {
      jumpTo(settings);
      return false;
    }
    straight = rampFrames > 0;
    length = straight ? rampFrames : usualLength;
    to = settings;
    elapsed = 0;
    return true;
  }

  public void advance() {
    if (++elapsed == length) {
      jumpTo(to);
      return;
    }
    weight = straight ? progress() : Curves.ease(progress());
    for (Control control : controls) {
      if (from.get(control) != to.get(control)) {
        values[control.ordinal()] = between(control, from.get(control), to.get(control));
      }
    }
  }

  public boolean isMoving() {
    return elapsed < length;
  }

  public boolean changes(Control control) {
    for (Control own : controls) {
      if (own == control) {
        return from.get(control) != to.get(control);
      }
    }
    return false;
  }

  public double get(Control control) {
    return values[control.ordinal()];
  }

  public EffectSettings from() {
    return from;
  }

  public EffectSettings to() {
    return to;
  }

  /** The share of the glide's time that has passed. */
  public double progress() {
    return (double) elapsed / length;
  }

  /** The share of the way from {@link #from} to {@link #to}. */
  public double weight() {
    return weight;
  }

  private double between(Control control, double start, double end) {
    boolean heardAsRatio =
        control == Control.MIN_FREQ || control == Control.MAX_FREQ || control == Control.Q;
    return heardAsRatio && !straight
        ? start * Math.pow(end / start, weight)
        : Curves.blend(start, end, weight);
  }
}
