package org.notchwork.cli.knobs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.notchwork.audio.SoundFormat;
import org.notchwork.effect.Control;
import org.notchwork.effect.Effect;
import org.notchwork.effect.EffectSettings;
import org.notchwork.effect.Model;
import org.notchwork.effect.Preset;
import org.notchwork.effect.Shape;
import org.notchwork.effect.stream.Blocks;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.format.panel.Widget;
import org.notchwork.render.effect.ModelEffect;

/** A built-in model. */
final class ModelRig implements Rig {
  private static final long WARM_UP_NANOS = 300_000_000;
  private static final String SHAPE = "shape";
  private static final double LOGARITHMIC = Widget.Scale.LOGARITHMIC;

  /** A knob turns through the range that is of use. A number that is typed may have any other. */
  private record Face(
      String group,
      Control control,
      String label,
      String unit,
      double least,
      double most,
      double skew) {}

  private static final List<Face> FACES =
      List.of(
          new Face("Sweep", Control.RATE, "Rate", "Hz", 0, 20, 0.25),
          new Face("Sweep", Control.DEPTH, "Depth", "", 0, 1, 1),
          new Face("Sweep", Control.DEPTH_MS, "Depth", "ms", 0, 20, 0.5),
          new Face("Sweep", Control.START_PHASE, "Start", "°", 0, 360, 1),
          new Face("Sweep", Control.STEREO_PHASE, "Stereo", "°", -180, 180, 1),
          new Face("Sweep", Control.SEED, "Seed", "", 0, 99, 1),
          new Face("Notches", Control.MIN_FREQ, "Min freq", "Hz", 20, 20_000, LOGARITHMIC),
          new Face("Notches", Control.MAX_FREQ, "Max freq", "Hz", 20, 20_000, LOGARITHMIC),
          new Face("Notches", Control.OCTAVES, "Octaves", "", 0, 12, 1),
          new Face("Notches", Control.CENTER_MS, "Center", "ms", 0, 20, 0.5),
          new Face("Notches", Control.STAGES, "Stages", "", 1, 48, 0.6),
          new Face("Notches", Control.Q, "Q", "", 0.1, 100, LOGARITHMIC),
          new Face("Notches", Control.MODE, "Spacing", "", 1, 2, 1),
          new Face("Notches", Control.SEP, "Separation", "", 0, 4, 1),
          new Face("Notches", Control.INTERPOLATE, "Interpolate", "", 0, 1, 1),
          new Face("Notches", Control.FEEDBACK, "Feedback", "", -0.99, 0.99, 1),
          new Face("Output", Control.MIX, "Mix", "", 0, 1, 1));

  private final Apply apply;
  private final SoundFormat format;

  /** The model's defaults, or the preset. */
  private final EffectSettings start;

  private final List<Preset> presets;
  private volatile Arguments arguments;
  private volatile ModelEffect model;

  ModelRig(Apply apply, Arguments arguments, SoundFormat format) {
    this.apply = apply;
    this.arguments = arguments;
    this.format = format;
    model = apply.model(arguments.words());
    start =
        apply
            .model(
                arguments
                    .dropping(it -> !Set.of("--model", "--preset").contains(it.name()))
                    .words())
            .at(0);
    presets = Stream.of(Preset.values()).filter(it -> it.settings().model() == model()).toList();
    latencyOf(model); // refuses a take that no effect can have
  }

  /** Lets the JIT see a voice, its curve and a change, so that the first seconds are on time. */
  void warmUp() throws IOException {
    Curve curve = new Curve(format.sampleRate());
    Voice voice = open(false);
    voice.start(curve.clicks(format.channels()));
    long end = System.nanoTime() + WARM_UP_NANOS;
    while (System.nanoTime() - end < 0) {
      voice.render(new double[8 * Player.BLOCK_FRAMES], 0);
      curve.trace(voice::decibelsAt);
      apply.model(arguments.words());
    }
  }

  Model model() {
    return start.model();
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public List<Knob> knobs() {
    EffectSettings now = model.at(0);
    List<String> shapes = Stream.of(Shape.values()).map(Shape::id).toList();
    List<Knob> knobs = new ArrayList<>();
    knobs.add(
        new Knob(
            "Sweep",
            Widget.menu(SHAPE, "Shape", 0, shapes, start.shape().ordinal()),
            now.shape().ordinal(),
            glides(SHAPE)));
    for (Face face : FACES) {
      Control control = face.control();
      if (model().controls().contains(control)) {
        knobs.add(new Knob(face.group(), widgetOf(face), now.get(control), glides(control.id())));
      }
    }
    return knobs;
  }

  private Widget widgetOf(Face face) {
    String name = face.control().id();
    double value = start.get(face.control());
    return switch (face.control()) {
      case MODE -> Widget.menu(name, face.label(), 1, List.of("linear", "geometric"), value);
      case INTERPOLATE -> Widget.button(name, face.label(), 0, 1, value);
      default ->
          Widget.slider(name, face.label(), face.least(), face.most(), value)
              .withScale(
                  new Widget.Scale(face.control().isWhole() ? 1 : 0, face.skew(), face.unit()));
    };
  }

  private boolean glides(String name) {
    return arguments.options().stream()
        .anyMatch(it -> it.control().equals(name) && String.valueOf(it.value()).contains("@"));
  }

  @Override
  public List<String> presets() {
    return presets.stream().map(Preset::id).toList();
  }

  @Override
  public int preset() {
    return arguments.has("--preset")
        ? presets.stream().map(Preset::settings).toList().indexOf(start)
        : -1;
  }

  @Override
  public Rig withPreset(int index) {
    return new ModelRig(
        apply,
        index < 0
            ? Arguments.NONE.with("--model", model().id())
            : Arguments.NONE.with("--preset", presets.get(index).id()),
        format);
  }

  @Override
  public boolean set(Knob knob, double value) {
    String name = knob.widget().name();
    Arguments next = changed(arguments, name, value);
    EffectSettings now = model.at(0);
    if (name.equals(Control.RATE.id())) {
      next = next.without("--bpm").without("--beats").withoutSet("bpm").withoutSet("beats");
    } else if (name.equals(Control.MAX_FREQ.id()) && value < now.get(Control.MIN_FREQ)) {
      next = changed(next, Control.MIN_FREQ.id(), value);
    } else if (name.equals(Control.MIN_FREQ.id())
        && model().controls().contains(Control.MAX_FREQ)
        && value > now.get(Control.MAX_FREQ)) {
      next = changed(next, Control.MAX_FREQ.id(), value);
    }
    ModelEffect before = model;
    model = apply.model(next.words());
    arguments = next;
    return model() == Model.DELAY && latencyOf(model) > latencyOf(before);
  }

  /** A value that the model or the preset has anyway stays out of the command. */
  private Arguments changed(Arguments given, String name, double value) {
    Widget widget =
        knobs().stream()
            .map(Knob::widget)
            .filter(it -> it.name().equals(name))
            .findAny()
            .orElseThrow();
    Arguments others = given.withoutSet(name).without("--" + name);
    String text =
        name.equals(SHAPE)
            ? widget.itemAt(value)
            : widget.kind() == Widget.Kind.BUTTON ? null : Arguments.digits(value);
    return value == widget.value() ? others : others.with("--" + name, text);
  }

  private int latencyOf(ModelEffect settings) {
    return settings.prepare(format.sampleRate(), format.channels()).latency();
  }

  @Override
  public boolean isExact() {
    return model() != Model.LOFI && model() != Model.DELAY;
  }

  @Override
  public Voice open(boolean heard) {
    return new ModelVoice();
  }

  /** It is stereo from the start, in case the stereo knob is turned. */
  private final class ModelVoice extends Voice {
    private final Effect effect =
        model.prepare(format.sampleRate(), Math.max(2, format.channels()));
    private final EffectRun run = new EffectRun(effect, this::readWidened, false);

    private int readWidened(double[] buffer, int frames) throws IOException {
      int count = input(buffer, frames);
      for (int i = format.channels() == 1 ? 2 * count - 1 : -1; i >= 0; i--) {
        buffer[i] = buffer[i / 2];
      }
      return count;
    }

    @Override
    Blocks blocks() {
      return run;
    }

    @Override
    int channels() {
      return effect.outputChannels();
    }

    @Override
    void follow(double seconds) {
      try {
        effect.update(model.at(seconds));
      } catch (IllegalArgumentException outgrown) {
        // The delay needs more latency, and a voice that has it is on its way.
      }
    }

    @Override
    double decibelsAt(double hertz) {
      return effect.response(hertz, effect.sweepPosition()).decibels();
    }
  }
}
