package org.notchwork.render.effect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.notchwork.effect.Control;
import org.notchwork.effect.Effect;
import org.notchwork.effect.EffectSettings;
import org.notchwork.effect.Model;
import org.notchwork.effect.Shape;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.effect.sweep.Glide;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.Spelling;
import org.notchwork.render.frontend.Setting;

/** A built-in model with its {@code --set}s, all checked: the settings at any time in a sound. */
public final class ModelEffect {
  private static final String SHAPE = "shape";
  private static final String BPM = "bpm";
  private static final String BEATS = "beats";
  private static final List<String> SHAPES = Arrays.stream(Shape.values()).map(Shape::id).toList();

  /** A glide is followed in straight lines of this many frames. */
  private static final int RAMP_FRAMES = 64;

  private final EffectSettings saved;
  private final double bpm;
  private final double beats;
  private final Map<String, Setting> settings = new LinkedHashMap<>();

  /** Those at each end of each line. Whatever lies between valid settings is valid. */
  private final List<EffectSettings> corners = new ArrayList<>();

  /**
   * Throws a Refusal or an IllegalArgumentException for a setting that cannot be obeyed.
   *
   * @param saved what holds until a control's first value
   * @param bpm NaN if no tempo is given
   * @param given each as NAME=VALUE
   */
  public ModelEffect(
      EffectSettings saved,
      double bpm,
      double beats,
      List<String> given,
      Consumer<Problem> warnings) {
    this.saved = saved;
    this.bpm = bpm;
    this.beats = beats;
    for (String text : given) {
      int equals = text.indexOf('=');
      if (equals <= 0) {
        throw new Refusal(null, "--set takes NAME=VALUE, not '" + text + "'");
      }
      Widget control = controlNamed(text.substring(0, equals));
      Consumer<Problem> strictly =
          control.scale().step() == 0
              ? warnings
              : between -> {
                throw new Refusal(
                    null, "--set " + text + ": '" + control.name() + "' takes whole numbers");
              };
      settings.put(control.name(), Setting.of(control, text.substring(equals + 1), null, strictly));
    }
    if (followsTempo() && settings.containsKey(Control.RATE.id())) {
      throw new Refusal(null, "set either rate, or bpm and beats, not both");
    }
    if (settings.containsKey(BEATS) && !settings.containsKey(BPM) && Double.isNaN(bpm)) {
      throw new Refusal(null, "--set beats needs a bpm");
    }
    corners.add(at(0));
    for (Setting setting : settings.values()) {
      for (Setting.Point point : setting.points()) {
        try {
          corners.add(at(point.seconds()));
          corners.add(at(Math.max(0, Math.nextDown(point.seconds()))));
        } catch (IllegalArgumentException e) {
          throw new Refusal(
              null, "--set: at " + Numerals.plain(point.seconds()) + " s, " + e.getMessage());
        }
      }
    }
  }

  /** A model's controls, under the names of their options. */
  public static List<Widget> controlsOf(EffectSettings values) {
    List<Widget> controls = new ArrayList<>();
    controls.add(Widget.menu(SHAPE, "", 1, SHAPES, values.shape().ordinal() + 1));
    Model model = values.model();
    for (Control control : model.controls()) {
      double value = values.get(control);
      controls.add(
          control == Control.INTERPOLATE
              ? Widget.button(control.id(), "", 0, 1, value)
              : Widget.slider(
                      control.id(), "", model.minimum(control), model.maximum(control), value)
                  .withScale(new Widget.Scale(control.isWhole() ? 1 : 0, 1, control.unit())));
    }
    return controls;
  }

  private Widget controlNamed(String name) {
    if (name.equals(BPM) || name.equals(BEATS)) {
      return Widget.slider(name, "", 0, Double.POSITIVE_INFINITY, name.equals(BPM) ? bpm : beats);
    }
    for (Control control : Control.values()) {
      if (control.id().equals(name)) {
        saved.get(control); // throws, and names the models that have it
      }
    }
    Map<String, Widget> known = new LinkedHashMap<>();
    controlsOf(saved).forEach(control -> known.put(control.name(), control));
    Widget control = known.get(name);
    if (control == null) {
      String model = saved.model().id();
      String hint = Spelling.suggestion(name, known.keySet());
      throw new Refusal(
          null,
          "--set: "
              + model
              + " has no control '"
              + name
              + "'"
              + (hint.isEmpty() ? "; see 'notchwork controls " + model + "'" : hint));
    }
    return control;
  }

  private boolean followsTempo() {
    return settings.containsKey(BPM) || settings.containsKey(BEATS);
  }

  private double number(String name, double otherwise, double seconds) {
    Setting setting = settings.get(name);
    return setting == null ? otherwise : setting.numberAt(seconds);
  }

  public EffectSettings at(double seconds) {
    EffectSettings now =
        saved.withShape(
            Shape.values()[(int) number(SHAPE, saved.shape().ordinal() + 1, seconds) - 1]);
    if (saved.model().controls().contains(Control.MAX_FREQ)) {
      now =
          now.withFrequencyRange(
              number(Control.MIN_FREQ.id(), saved.get(Control.MIN_FREQ), seconds),
              number(Control.MAX_FREQ.id(), saved.get(Control.MAX_FREQ), seconds));
    }
    for (Control control : Control.values()) {
      if (settings.containsKey(control.id())) {
        now = now.with(control, number(control.id(), 0, seconds));
      }
    }
    double tempo = followsTempo() ? number(BPM, bpm, seconds) : Double.NaN;
    return Double.isNaN(tempo) ? now : now.withTempo(tempo, number(BEATS, beats, seconds));
  }

  /** Whether any wet sound is ever heard. */
  public boolean isEverWet() {
    return corners.stream().anyMatch(corner -> corner.get(Control.MIX) > 0);
  }

  /** An effect at the first settings, with room for all the later ones. */
  public Effect prepare(double sampleRate, int channels) {
    EffectSettings widest =
        Collections.max(corners, Comparator.comparingDouble(ModelEffect::lookAheadMs));
    Effect effect = Effect.of(widest, sampleRate, channels);
    effect.update(corners.get(0));
    return effect;
  }

  private static double lookAheadMs(EffectSettings values) {
    return values.model() == Model.DELAY
        ? values.get(Control.DEPTH_MS) - values.get(Control.CENTER_MS)
        : 0;
  }

  /** Moves an effect that {@link #prepare} has made. Times count in the output. */
  public EffectRun.Automation automationOf(Effect effect) {
    double rate = effect.sampleRate();
    NavigableSet<Long> bends = new TreeSet<>();
    Set<Long> jumps = new HashSet<>();
    for (Setting setting : settings.values()) {
      Setting.Point last = null;
      for (Setting.Point point : setting.points()) {
        long frame = (long) Math.ceil(point.seconds() * rate);
        frame += frame / rate < point.seconds() && frame < Long.MAX_VALUE ? 1 : 0;
        bends.add(frame);
        if (last == null
            ? point.number() != setting.widget().value()
            : point.number() != last.number() && point.seconds() - last.seconds() < 1 / rate) {
          jumps.add(frame);
        }
        last = point;
      }
    }
    return frame ->
        frame <= effect.latency()
            ? effect.latency() + 1
            : frame + move(effect, frame - effect.latency(), bends, jumps);
  }

  /** Starts the next stretch, and returns its frames. */
  private long move(Effect effect, long frame, NavigableSet<Long> bends, Set<Long> jumps) {
    double rate = effect.sampleRate();
    long untilBend =
        Math.min(
            Objects.requireNonNullElse(bends.higher(frame), Long.MAX_VALUE) - frame,
            Integer.MAX_VALUE);
    EffectSettings now = effect.settings();
    if (!jumps.contains(frame) && at((frame + untilBend - 1) / rate).equals(now)) {
      return untilBend;
    }
    int frames = (int) Math.min(RAMP_FRAMES, untilBend);
    EffectSettings next = at((frame + frames - 1) / rate);
    if (!jumps.contains(frame) && !steps(now, next)) {
      effect.ramp(next, frames);
      return frames;
    }
    long fade = Math.round(Glide.SECONDS * rate);
    effect.update(at((frame + fade - 1) / rate));
    return fade;
  }

  /** Such a change would click in a short ramp. */
  private static boolean steps(EffectSettings from, EffectSettings to) {
    for (Control control : from.model().controls()) {
      if (control.isWhole() && from.get(control) != to.get(control)) {
        return true;
      }
    }
    return from.shape() != to.shape();
  }
}
