package org.notchwork.effect;

import static org.notchwork.effect.Control.CENTER_MS;
import static org.notchwork.effect.Control.DEPTH;
import static org.notchwork.effect.Control.DEPTH_MS;
import static org.notchwork.effect.Control.FEEDBACK;
import static org.notchwork.effect.Control.INTERPOLATE;
import static org.notchwork.effect.Control.MAX_FREQ;
import static org.notchwork.effect.Control.MIN_FREQ;
import static org.notchwork.effect.Control.MIX;
import static org.notchwork.effect.Control.MODE;
import static org.notchwork.effect.Control.OCTAVES;
import static org.notchwork.effect.Control.Q;
import static org.notchwork.effect.Control.RATE;
import static org.notchwork.effect.Control.SEED;
import static org.notchwork.effect.Control.SEP;
import static org.notchwork.effect.Control.STAGES;
import static org.notchwork.effect.Control.START_PHASE;
import static org.notchwork.effect.Control.STEREO_PHASE;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.notchwork.dsp.Phaser1;
import org.notchwork.dsp.Phaser2;

/** The kinds of phaser. {@link EffectSettings#of(Model)} gives each one's default settings. */
public enum Model {
  /** Csound's first-order stages, swept logarithmically: the classic phaser. */
  PHASER1(
      "phaser1",
      Shape.SINE,
      Map.of(MIN_FREQ, 250, MAX_FREQ, 2000, DEPTH, 1, STAGES, 4, FEEDBACK, 0.2)),
  /** Csound's second-order stages, one notch each, swept logarithmically. */
  PHASER2(
      "phaser2",
      Shape.SINE,
      Map.of(
          MIN_FREQ, 200, MAX_FREQ, 1000, DEPTH, 1, STAGES, 4, Q, 1, MODE, 1, SEP, 1, FEEDBACK,
          0.2)),
  /** First-order stages whose linear sweeps are offset from each other. */
  STAGGERED(
      "staggered",
      Shape.SINE,
      Map.of(MIN_FREQ, 100, MAX_FREQ, 4000, DEPTH, 0.7, STAGES, 4, FEEDBACK, 0.5)),
  /** Four identical stages swept up and down over some octaves, with the output limited to ±1. */
  PEDAL("pedal", Shape.TRIANGLE, Map.of(MIN_FREQ, 100, OCTAVES, 4, FEEDBACK, 0.3)),
  /** Four stages in 12-bit integer arithmetic, with an 8-bit sweep. */
  LOFI("lofi", Shape.TRIANGLE, Map.of(DEPTH, 0.75, FEEDBACK, 0.25)),
  /** A swept delay of a few milliseconds. It makes a mono input stereo. */
  DELAY(
      "delay",
      Shape.SINE,
      Map.of(DEPTH_MS, 2, CENTER_MS, 3, STEREO_PHASE, 180, FEEDBACK, 0.6, INTERPOLATE, 0));

  private final String id;
  private final Shape defaultShape;
  private final Map<Control, Number> defaults = new EnumMap<>(Control.class);

  /** A bit for each control, since the models read their settings for every sample. */
  private final int controlBits;

  Model(String id, Shape defaultShape, Map<Control, Number> ownDefaults) {
    this.id = id;
    this.defaultShape = defaultShape;
    defaults.putAll(Map.of(RATE, 0.5, MIX, 0.5, STEREO_PHASE, 0, SEED, 0, START_PHASE, 0));
    defaults.putAll(ownDefaults);
    int bits = 0;
    for (Control control : defaults.keySet()) {
      bits |= 1 << control.ordinal();
    }
    controlBits = bits;
  }

  /**
   * Returns the name used on the command line and in messages.
   *
   * @return a name such as {@code staggered}
   */
  public String id() {
    return id;
  }

  /**
   * Returns the controls that this model has.
   *
   * @return an unmodifiable set, in the order of {@link Control}
   */
  public Set<Control> controls() {
    return Collections.unmodifiableSet(defaults.keySet());
  }

  /**
   * Returns the start of a control's range, which {@link Control#FEEDBACK} stays above.
   *
   * @param control the control
   * @return the start, in its unit
   */
  public double minimum(Control control) {
    return control.minimum();
  }

  /**
   * Returns the end of a control's range, which {@link Control#FEEDBACK} stays below.
   *
   * @param control the control
   * @return the end, in its unit
   */
  public double maximum(Control control) {
    return control.maximum(maxStages());
  }

  boolean has(Control control) {
    return (controlBits >> control.ordinal() & 1) != 0;
  }

  Shape defaultShape() {
    return defaultShape;
  }

  /** The default, or 0 for a control that this model lacks. */
  double defaultValue(Control control) {
    return defaults.getOrDefault(control, 0).doubleValue();
  }

  int maxStages() {
    return this == PHASER2 ? Phaser2.MAX_ORDER : Phaser1.MAX_ORDER;
  }
}
