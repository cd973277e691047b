package org.notchwork.cli;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.notchwork.effect.Control;
import org.notchwork.effect.EffectSettings;
import org.notchwork.effect.Model;
import org.notchwork.effect.Preset;
import org.notchwork.effect.Shape;
import org.notchwork.lang.source.Problem;
import org.notchwork.render.effect.ModelEffect;
import picocli.CommandLine.Option;

/** The options that choose and adjust an effect, as a picocli mixin. */
final class EffectOptions {
  private static final double DEFAULT_BEATS = 4;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "phaser1 (the default), phaser2, staggered, pedal, lofi or delay.")
  private @Nullable String model;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Start from a preset, which also picks its model. See 'notchwork presets'. With --patch, one that the patch stores.")
  private @Nullable String preset;

  @Option(names = "--rate", paramLabel = "HZ", description = "Sweep rate; 0 freezes the sweep.")
  private @Nullable Double rate;

  @Option(names = "--bpm", paramLabel = "TEMPO", description = "Take the rate from a tempo.")
  private @Nullable Double bpm;

  @Option(
      names = "--beats",
      paramLabel = "N",
      description = "Beats in one sweep, such as 8 or 1/3 (default: 4).")
  private @Nullable Double beats;

  @Option(
      names = "--shape",
      paramLabel = "NAME",
      description = "sine, triangle, saw, square, sample-hold or smooth-random.")
  private @Nullable String shape;

  @Option(names = "--seed", paramLabel = "N", description = "Sequence of the random shapes.")
  private @Nullable Double seed;

  @Option(
      names = "--min-freq",
      paramLabel = "HZ",
      description = "Bottom of the sweep (phaser1, phaser2, staggered, pedal).")
  private @Nullable Double minFreq;

  @Option(
      names = "--max-freq",
      paramLabel = "HZ",
      description = "Top of the sweep (phaser1, phaser2, staggered).")
  private @Nullable Double maxFreq;

  @Option(names = "--octaves", paramLabel = "N", description = "Width of the sweep (pedal).")
  private @Nullable Double octaves;

  @Option(
      names = "--depth",
      paramLabel = "0..1",
      description = "Share of the range that is swept (phaser1, phaser2, staggered, lofi).")
  private @Nullable Double depth;

  @Option(
      names = "--stages",
      paramLabel = "N",
      description = "All-pass stages (phaser1, phaser2, staggered).")
  private @Nullable Double stages;

  @Option(names = "--q", paramLabel = "Q", description = "Sharpness of each stage (phaser2).")
  private @Nullable Double q;

  @Option(
      names = "--mode",
      paramLabel = "1|2",
      description = "Put stage j at f*(1 + sep*j), or at f*sep^j (phaser2).")
  private @Nullable Double mode;

  @Option(names = "--sep", paramLabel = "N", description = "Separation of the stages (phaser2).")
  private @Nullable Double sep;

  @Option(names = "--depth-ms", paramLabel = "MS", description = "Swing of the delay (delay).")
  private @Nullable Double depthMs;

  @Option(names = "--center-ms", paramLabel = "MS", description = "Middle of the delay (delay).")
  private @Nullable Double centerMs;

  @Option(names = "--interpolate", description = "Use fractional delays (delay).")
  private boolean interpolate;

  @Option(names = "--feedback", paramLabel = "N", description = "Resonance, between -1 and 1.")
  private @Nullable Double feedback;

  @Option(
      names = "--mix",
      paramLabel = "0..1",
      description = "Share of wet sound; for a patch, of its output.")
  private @Nullable Double mix;

  @Option(
      names = "--stereo-phase",
      paramLabel = "DEG",
      description = "Offset of the sweep between channels; makes a mono input stereo.")
  private @Nullable Double stereoPhase;

  @Option(
      names = "--start-phase",
      paramLabel = "DEG",
      description = "Where in its cycle the sweep starts.")
  private @Nullable Double startPhase;

  /** The settings that the options ask for. */
  EffectSettings settings() {
    return adjusted(startingPoint(model, preset));
  }

  /** The settings that the options ask for, with those of {@code --set} over them. */
  ModelEffect model(List<String> set, Consumer<Problem> warnings) {
    double cycle = beats == null ? DEFAULT_BEATS : beats;
    if (bpm == null && set.stream().anyMatch(setting -> setting.startsWith("bpm="))) {
      beats = null;
    }
    return new ModelEffect(settings(), bpm == null ? Double.NaN : bpm, cycle, set, warnings);
  }

  static boolean isModelOrPreset(String name) {
    return find(Model.values(), Model::id, name) != null
        || find(Preset.values(), Preset::id, name) != null;
  }

  /** As {@link #settings()}, for a command that takes a model or a preset as a parameter. */
  EffectSettings settings(String modelOrPreset) {
    boolean isPreset = find(Preset.values(), Preset::id, modelOrPreset) != null;
    String option = isPreset ? preset : model;
    if (option != null && !option.equalsIgnoreCase(modelOrPreset)) {
      throw new IllegalArgumentException(
          "give either " + modelOrPreset + " or " + option + ", not both");
    }
    if (isPreset) {
      preset = modelOrPreset;
    } else {
      model = modelOrPreset;
    }
    return settings();
  }

  /** Whether any option was given that is not one of the controls. */
  boolean choosesAnEffect() {
    return model != null || preset != null || shape != null || bpm != null || beats != null;
  }

  /** The share of a patch's own sound. */
  double mixOfPatch() {
    return mix == null ? 1 : mix;
  }

  /** The preset that goes with a patch, which has no use for the other options but the mix. */
  @Nullable String presetOfPatch() {
    if (model != null
        || shape != null
        || bpm != null
        || beats != null
        || !Set.of(Control.MIX).containsAll(given().keySet())) {
      throw new IllegalArgumentException(
          "a patch has its own controls, so set them with --set NAME=VALUE; see 'notchwork controls'");
    }
    return preset;
  }

  /** The controls that were given on the command line, unchecked. */
  Map<Control, Double> given() {
    Map<Control, Double> values = new EnumMap<>(Control.class);
    put(values, Control.RATE, rate);
    put(values, Control.MIN_FREQ, minFreq);
    put(values, Control.MAX_FREQ, maxFreq);
    put(values, Control.OCTAVES, octaves);
    put(values, Control.DEPTH, depth);
    put(values, Control.DEPTH_MS, depthMs);
    put(values, Control.CENTER_MS, centerMs);
    put(values, Control.STAGES, stages);
    put(values, Control.Q, q);
    put(values, Control.MODE, mode);
    put(values, Control.SEP, sep);
    put(values, Control.FEEDBACK, feedback);
    put(values, Control.MIX, mix);
    put(values, Control.STEREO_PHASE, stereoPhase);
    put(values, Control.SEED, seed);
    put(values, Control.START_PHASE, startPhase);
    if (interpolate) {
      values.put(Control.INTERPOLATE, 1.0);
    }
    return values;
  }

  /** The value whose id is {@code name}, or an error that lists the choices. */
  private static <T> T named(String kind, T[] choices, Function<T, String> id, String name) {
    T choice = find(choices, id, name);
    if (choice == null) {
      List<String> ids = Arrays.stream(choices).map(id).toList();
      throw new IllegalArgumentException(
          "there is no " + kind + " '" + name + "'; choose from " + String.join(", ", ids));
    }
    return choice;
  }

  private static <T> @Nullable T find(T[] choices, Function<T, String> id, String name) {
    String wanted = name.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    return Arrays.stream(choices).filter(c -> id.apply(c).equals(wanted)).findAny().orElse(null);
  }

  private static EffectSettings startingPoint(
      @Nullable String modelName, @Nullable String presetName) {
    Model model =
        modelName == null ? Model.PHASER1 : named("model", Model.values(), Model::id, modelName);
    if (presetName == null) {
      return EffectSettings.of(model);
    }
    EffectSettings settings = named("preset", Preset.values(), Preset::id, presetName).settings();
    if (modelName != null && settings.model() != model) {
      throw new IllegalArgumentException(
          presetName + " is a preset of " + settings.model().id() + ", not of " + model.id());
    }
    return settings;
  }

  private EffectSettings adjusted(EffectSettings start) {
    EffectSettings settings = start;
    if (minFreq != null && maxFreq != null) {
      settings = settings.withFrequencyRange(minFreq, maxFreq);
    }
    for (Map.Entry<Control, Double> entry : given().entrySet()) {
      settings = settings.with(entry.getKey(), entry.getValue());
    }
    if (shape != null) {
      settings = settings.withShape(named("shape", Shape.values(), Shape::id, shape));
    }
    if (bpm == null && beats != null) {
      throw new IllegalArgumentException("--beats needs --bpm");
    }
    if (bpm != null && rate != null) {
      throw new IllegalArgumentException("give either --rate or --bpm, not both");
    }
    return bpm == null ? settings : settings.withTempo(bpm, beats == null ? DEFAULT_BEATS : beats);
  }

  private static void put(Map<Control, Double> values, Control control, @Nullable Double value) {
    if (value != null) {
      values.put(control, value);
    }
  }
}
