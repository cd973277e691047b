package org.notchwork.effect;

import static org.notchwork.effect.scale.Numbers.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.effect.scale.LofiKnobs;

/**
 * A model with a value for each of its controls. Settings are immutable and always valid, so any
 * thread may share them; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * EffectSettings settings =
 *     EffectSettings.of(Model.PHASER1).with(Control.STAGES, 8).withTempo(120, 4);
 * }</pre>
 */
public final class EffectSettings {
  private final Model model;
  private final Shape shape;
  private final double[] values;
  private final boolean stereo;

  private EffectSettings(Model model, Shape shape, double[] values, boolean stereo) {
    this.model = model;
    this.shape = shape;
    this.values = values;
    this.stereo = stereo;
  }

  /**
   * Returns a model's default settings.
   *
   * @param model the model
   * @return its defaults
   */
  public static EffectSettings of(Model model) {
    double[] values = new double[Control.values().length];
    for (Control control : model.controls()) {
      values[control.ordinal()] = model.defaultValue(control);
    }
    return new EffectSettings(model, model.defaultShape(), values, model == Model.DELAY);
  }

  /**
   * Returns settings for {@link Model#LOFI} from its four 8-bit knobs. The rate knob gives {@code
   * (rate / 16 + 1) / 8.0} Hz, and each of the others sets its control to {@code knob / 256.0}.
   *
   * @param rate the rate knob, 0 to 255
   * @param depth the depth knob, 0 to 255
   * @param feedback the feedback knob, 0 to 255
   * @param mix the mix knob, 0 to 255
   * @return the settings
   * @throws IllegalArgumentException if a knob is out of range
   */
  public static EffectSettings ofLofiKnobs(int rate, int depth, int feedback, int mix) {
    return of(Model.LOFI)
        .with(Control.RATE, LofiKnobs.rateHz(rate))
        .with(Control.DEPTH, LofiKnobs.value("depth", depth))
        .with(Control.FEEDBACK, LofiKnobs.value("feedback", feedback))
        .with(Control.MIX, LofiKnobs.value("mix", mix));
  }

  /**
   * Returns the model that these settings are for.
   *
   * @return the model
   */
  public Model model() {
    return model;
  }

  /**
   * Returns the shape of the sweep.
   *
   * @return the shape
   */
  public Shape shape() {
    return shape;
  }

  /**
   * Tells whether a mono input becomes stereo, as it does for {@link Model#DELAY} and once {@link
   * Control#STEREO_PHASE} has been set.
   *
   * @return whether one channel in gives two channels out
   */
  public boolean makesStereo() {
    return stereo;
  }

  /**
   * Returns the value of a control.
   *
   * @param control one of the model's controls
   * @return its value, in the control's unit
   * @throws IllegalArgumentException if the model lacks the control
   */
  public double get(Control control) {
    requireControl(control);
    return values[control.ordinal()];
  }

  /**
   * Returns a copy with one control changed.
   *
   * @param control one of the model's controls
   * @param value its new value, in the control's unit
   * @return the changed copy
   * @throws IllegalArgumentException if the model lacks the control, the value is out of range, or
   *     the bottom of the sweep would be above its top
   */
  public EffectSettings with(Control control, double value) {
    return changed(control, value).requireOrderedRange();
  }

  /**
   * Returns a copy with both ends of the sweep changed at once.
   *
   * @param minHz the new {@link Control#MIN_FREQ}
   * @param maxHz the new {@link Control#MAX_FREQ}, no lower than {@code minHz}
   * @return the changed copy
   * @throws IllegalArgumentException if the model lacks either control or a value is out of range
   */
  public EffectSettings withFrequencyRange(double minHz, double maxHz) {
    return changed(Control.MIN_FREQ, minHz).with(Control.MAX_FREQ, maxHz);
  }

  /**
   * Returns a copy whose {@link Control#RATE} follows a tempo: 120 beats a minute with 2 beats to a
   * cycle is 1 Hz.
   *
   * @param beatsPerMinute the tempo, above 0
   * @param beatsPerCycle the length of one cycle of the sweep, above 0
   * @return the changed copy
   * @throws IllegalArgumentException if either is not above 0, or the rate is out of range
   */
  public EffectSettings withTempo(double beatsPerMinute, double beatsPerCycle) {
    requirePositive("bpm", beatsPerMinute);
    requirePositive("beats", beatsPerCycle);
    return with(Control.RATE, beatsPerMinute / 60 / beatsPerCycle);
  }

  /**
   * Returns a copy with another shape of sweep.
   *
   * @param newShape the shape
   * @return the changed copy
   */
  public EffectSettings withShape(Shape newShape) {
    return new EffectSettings(model, Objects.requireNonNull(newShape, "shape"), values, stereo);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EffectSettings that
        && model == that.model
        && shape == that.shape
        && stereo == that.stereo
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(model.id(), shape.id(), stereo, Arrays.hashCode(values));
  }

  /** Returns the settings for people to read, as in {@code lofi shape=triangle rate=0.5 ...}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(model.id()).append(" shape=").append(shape.id());
    for (Control control : model.controls()) {
      text.append(' ').append(control.id()).append('=').append(plain(get(control)));
    }
    return text.toString();
  }

  private EffectSettings changed(Control control, double value) {
    requireControl(control);
    control.check(value, model.maxStages());
    double[] copy = values.clone();
    copy[control.ordinal()] = value + 0.0; // -0.0 would break equality
    return new EffectSettings(model, shape, copy, stereo || control == Control.STEREO_PHASE);
  }

  private EffectSettings requireOrderedRange() {
    double min = values[Control.MIN_FREQ.ordinal()];
    double max = values[Control.MAX_FREQ.ordinal()];
    if (model.has(Control.MAX_FREQ) && min > max) {
      throw new IllegalArgumentException(
          "min-freq (" + plain(min) + " Hz) must not be above max-freq (" + plain(max) + " Hz)");
    }
    return this;
  }

  private void requireControl(Control control) {
    if (!model.has(control)) {
      throw lacking(control);
    }
  }

  private IllegalArgumentException lacking(Control control) {
    List<String> owners = new ArrayList<>();
    for (Model other : Model.values()) {
      if (other.has(control)) {
        owners.add(other.id());
      }
    }
    return new IllegalArgumentException(
        control.id()
            + " is not a control of "
            + model.id()
            + ", only of "
            + String.join(", ", owners));
  }

  private static void requirePositive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be above 0, not " + plain(value));
    }
  }
}
