package org.notchwork.effect;

import static org.notchwork.effect.Control.CENTER_MS;
import static org.notchwork.effect.Control.DEPTH;
import static org.notchwork.effect.Control.DEPTH_MS;
import static org.notchwork.effect.Control.FEEDBACK;
import static org.notchwork.effect.Control.MIX;
import static org.notchwork.effect.Control.MODE;
import static org.notchwork.effect.Control.OCTAVES;
import static org.notchwork.effect.Control.Q;
import static org.notchwork.effect.Control.RATE;
import static org.notchwork.effect.Control.SEP;
import static org.notchwork.effect.Control.STAGES;
import static org.notchwork.effect.Control.STEREO_PHASE;

/** Ready-made settings. Each belongs to one model, and each name is unique across models. */
public enum Preset {
  /** {@code phaser1}: four stages and two notches, the default sound. */
  CLASSIC("classic", EffectSettings.of(Model.PHASER1)),
  /** {@code phaser1}: six slow stages that turn between the speakers. */
  SWIRL("swirl", swept(Model.PHASER1, 0.25, 200, 2400, 6, 0.4).with(STEREO_PHASE, 90)),
  /** {@code phaser1}: twelve resonant stages. */
  DEEP("deep", swept(Model.PHASER1, 0.15, 300, 4000, 12, 0.7).withShape(Shape.TRIANGLE)),
  /** {@code phaser1}: notches that hop at random. */
  STEPPED("stepped", swept(Model.PHASER1, 6, 250, 3000, 8, 0.5).withShape(Shape.SAMPLE_HOLD)),
  /** {@code phaser2}: eight evenly spaced stages, like a comb. */
  HARMONIC("harmonic", swept(Model.PHASER2, 0.2, 120, 800, 8, 0.5).with(Q, 2)),
  /** {@code phaser2}: five stages an octave apart, in stereo. */
  OCTAVE_STACK(
      "octave-stack",
      swept(Model.PHASER2, 0.3, 100, 500, 5, 0.3)
          .with(MODE, 2)
          .with(SEP, 2)
          .with(STEREO_PHASE, 120)),
  /** {@code phaser2}: three sharp resonances that wander like a voice's. */
  VOWEL(
      "vowel",
      swept(Model.PHASER2, 2, 300, 900, 3, 0.6)
          .with(Q, 3)
          .with(SEP, 1.5)
          .withShape(Shape.SMOOTH_RANDOM)),
  /** {@code staggered}: eight stages, with the channels in opposite phase. */
  WIDE(
      "wide",
      swept(Model.STAGGERED, 0.3, 100, 4000, 8, 0.4).with(DEPTH, 0.9).with(STEREO_PHASE, 180)),
  /** {@code pedal}: a fast sweep over seven octaves. */
  PSYCHEDELIC(
      "psychedelic",
      EffectSettings.of(Model.PEDAL)
          .with(RATE, 2)
          .with(OCTAVES, 7)
          .with(FEEDBACK, 0.5)
          .with(MIX, 0.6)),
  /** {@code lofi}: slow and light, with the knobs at 64, 128, 64 and 128. */
  GENTLE("gentle", EffectSettings.ofLofiKnobs(64, 128, 64, 128)),
  /** {@code lofi}: fast and mostly wet, with the knobs at 200, 200, 120 and 180. */
  DRAMATIC("dramatic", EffectSettings.ofLofiKnobs(200, 200, 120, 180)),
  /** {@code delay}: a moderate sweep, with the channels a quarter cycle apart. */
  CLASSIC_70S("classic-70s", delay(0.6, 1.5, 2.5, 90, 0.4, 0.5)),
  /** {@code delay}: a slow, wide sweep. */
  SLOW_DEEP("slow-deep", delay(0.2, 3.5, 4.0, 180, 0.5, 0.6)),
  /** {@code delay}: a resonant sweep through zero delay. */
  JET_PLANE("jet-plane", delay(0.15, 2.0, 1.5, 0, 0.85, 0.5)),
  /** {@code delay}: a quick, shallow sweep. */
  FAST_WOBBLE("fast-wobble", delay(4.0, 1.0, 2.0, 180, 0.3, 0.4)),
  /** {@code delay}: width with little audible sweep. */
  STEREO_WIDENER("stereo-widener", delay(0.1, 0.8, 5.0, 180, 0, 0.3)),
  /** {@code delay}: a fast, very resonant sweep far through zero delay. */
  SCI_FI_RAYGUN("sci-fi-raygun", delay(2.5, 4.0, 1.0, 180, 0.9, 0.5));

  private final String id;
  private final EffectSettings settings;

  Preset(String id, EffectSettings settings) {
    this.id = id;
    this.settings = settings;
  }

  /**
   * Returns the name used on the command line.
   *
   * @return a name such as {@code jet-plane}
   */
  public String id() {
    return id;
  }

  /**
   * Returns this preset's values.
   *
   * @return settings to use as they are or to vary
   */
  public EffectSettings settings() {
    return settings;
  }

  private static EffectSettings swept(
      Model model, double rate, double minHz, double maxHz, int stages, double feedback) {
    return EffectSettings.of(model)
        .with(RATE, rate)
        .withFrequencyRange(minHz, maxHz)
        .with(STAGES, stages)
        .with(FEEDBACK, feedback);
  }

  private static EffectSettings delay(
      double rate, double depthMs, double centerMs, double degrees, double feedback, double mix) {
    return EffectSettings.of(Model.DELAY)
        .with(RATE, rate)
        .with(DEPTH_MS, depthMs)
        .with(CENTER_MS, centerMs)
        .with(STEREO_PHASE, degrees)
        .with(FEEDBACK, feedback)
        .with(MIX, mix);
  }
}
