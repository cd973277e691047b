package org.notchwork.cli.knobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Stamp;
import org.notchwork.effect.stream.Blocks;
import org.notchwork.engine.context.Listener;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.effect.PatchEffect;
import org.notchwork.render.effect.PatchStream;
import org.notchwork.render.frontend.Setting;
import org.notchwork.unit.Cancellation;

/** A patch, as it was when it was loaded. */
final class PatchRig implements Rig {
  private static final String MIX = "--mix";

  /** A slider with so few whole steps counts something, such as stages, and would click. */
  private static final int MOST_COUNTED = 256;

  /**
   * What the loadings of one patch share.
   *
   * @param clicks a file of them, which stands in for a probe as the take does for a voice
   */
  record Context(Apply apply, Take take, Notices notices, Path clicks, Map<Path, Stamp> read) {
    static Context in(Path folder, Apply apply, Take take, Notices notices) throws IOException {
      Path clicks = Files.createDirectories(folder.resolve("probe")).resolve("clicks.wav");
      new Curve(take.format.sampleRate()).writeClicks(clicks, take.format.channels());
      return new Context(apply, take, notices, clicks, new ConcurrentHashMap<>());
    }

    /** Each of the two has its own. */
    Path folderForCopies(boolean heard) {
      return clicks.resolveSibling(heard ? ".." : ".");
    }
  }

  private final Context context;
  private final PatchEffect patch;
  private final Map<String, Widget> widgets = new LinkedHashMap<>();
  private final List<String> presets;
  private final Set<String> initControls;

  /** What to say if it takes the place of an earlier loading. */
  String reloading = "";

  private volatile Arguments arguments;
  private volatile List<Setting> settings;

  /** Throws a Refusal for a patch that apply would refuse. */
  PatchRig(Context context, Arguments arguments) {
    this.context = context;
    this.arguments = arguments;
    WorkingFolder watched =
        WorkingFolder.OF_PROCESS.observedBy(
            (file, written) -> context.read().computeIfAbsent(file, Stamp::of));
    PatchEffect[] made = new PatchEffect[1];
    context.notices().hint =
        context
            .notices()
            .saidBy(
                terminal ->
                    made[0] =
                        context.apply().patch(arguments.without(MIX).words(), watched, terminal));
    patch = made[0];
    settings = patch.patch().settings();
    for (Widget control : patch.controls()) {
      widgets.put(
          control.name(),
          patch.patch().heeds(control)
              ? control
              : Widget.text(control.name(), control.label(), Widget.Kind.TEXT, "(unused)"));
    }
    settings.forEach(setting -> widgets.putIfAbsent(setting.widget().name(), setting.widget()));
    presets = patch.presets();
    initControls = patch.patch().initControls();
    if (!(mix() >= 0 && mix() <= 1)) {
      throw new Refusal(null, "mix must be from 0 to 1, not " + arguments.text(MIX));
    }
  }

  /** Whether a file that the patch looked for has changed since this was last asked. */
  boolean wasSaved() {
    Map<Path, Stamp> before = Map.copyOf(context.read());
    context
        .read()
        .replaceAll((file, then) -> file.equals(context.take().file) ? then : Stamp.of(file));
    return before.entrySet().stream()
        .anyMatch(it -> !it.getValue().equals(context.read().get(it.getKey())));
  }

  /** The patch as it is now saved, with all the settings that it can still take. */
  PatchRig reloaded() {
    List<String> dropped = new ArrayList<>();
    for (Arguments kept = arguments; ; ) {
      try {
        PatchRig next = new PatchRig(context, kept);
        next.reloading =
            "Loaded again"
                + (dropped.isEmpty() ? "." : ", without " + String.join(" and ", dropped) + ".");
        return next;
      } catch (Refusal refusal) {
        Arguments.Option stale =
            kept.options().stream()
                .filter(option -> isAbout(option, refusal))
                .findFirst()
                .orElseThrow(() -> refusal);
        dropped.add(stale.name() + " " + stale.value());
        kept = kept.dropping(stale::equals);
      }
    }
  }

  private static boolean isAbout(Arguments.Option option, Refusal refusal) {
    String message = refusal.problems().get(0).message();
    if (option.name().equals(Arguments.SET)) {
      return message.startsWith("--set " + option.value() + ":")
          || (message.startsWith("--set: ")
              && message.startsWith("'" + option.control() + "'", message.indexOf('\'')));
    }
    return option.name().equals("--preset") && message.startsWith("the patch has no preset");
  }

  /** Plays a little of it unheard, which also warms the JIT. Returns the first error, or "". */
  String tryOut() {
    List<String> errors = new ArrayList<>();
    CompletableFuture<Boolean> inTime = new CompletableFuture<>();
    inTime
        .completeOnTimeout(false, Session.STUCK_SECONDS, TimeUnit.SECONDS)
        .thenAccept(
            done -> {
              if (!done) {
                cancel();
              }
            });
    try (Voice trial = new PatchVoice(true, errors::add)) {
      trial.start(
          new Curve(context.take().format.sampleRate()).clicks(context.take().format.channels()));
      trial.render(new double[context.take().format.sampleRate() / 2 * 2], 0);
      context.notices().diagnosis = String.join("\n", trial.notices());
    } catch (IOException | Cancellation e) {
      inTime.complete(false);
    } finally {
      inTime.complete(true);
    }
    if (!inTime.join()) {
      throw new Refusal(
          null,
          "the patch took over "
              + Session.STUCK_SECONDS
              + " s for its first half second; is it stuck in a loop?");
    }
    return errors.isEmpty() ? "" : errors.get(0);
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public List<Knob> knobs() {
    List<Knob> knobs = new ArrayList<>();
    for (Widget widget : widgets.values()) {
      Setting setting = settingOf(widget);
      Widget shown =
          switch (widget.kind()) {
            case SLIDER -> bounded(widget);
            case MENU, BUTTON -> widget;
            default ->
                setting == null
                    ? widget
                    : Widget.text(
                        widget.name(),
                        widget.label(),
                        widget.kind(),
                        setting.points().get(0).text());
          };
      if (widget.loadsPresets()) {
        continue; // the page has a menu of its own for them
      }
      knobs.add(
          new Knob(
              "Patch",
              shown,
              valueOf(widget),
              setting != null && setting.points().stream().anyMatch(it -> it.seconds() > 0)));
    }
    knobs.add(Knob.ofOutput(MIX, "Mix", "", 0, 1, 1, arguments));
    return knobs;
  }

  private @Nullable Setting settingOf(Widget widget) {
    return settings.stream()
        .filter(it -> it.widget().name().equals(widget.name()))
        .findAny()
        .orElse(null);
  }

  private double valueOf(Widget widget) {
    Setting setting = settingOf(widget);
    if (widget.kind() != Widget.Kind.BUTTON) {
      return setting == null ? widget.value() : setting.numberAt(0);
    }
    if (setting != null) {
      return setting.points().get(0).number();
    }
    boolean otherIsOn =
        settings.stream()
            .anyMatch(it -> isRival(it.widget(), widget) && it.points().get(0).number() != 0);
    return widget.value() == widget.minimum() || otherIsOn ? 0 : 1;
  }

  private static boolean isRival(Widget one, Widget other) {
    return (!one.group().isEmpty() && one.group().equals(other.group()))
        || (!one.channel().isEmpty() && one.channel().equals(other.channel()));
  }

  /** A knob needs ends, so one with none turns to four times its first value. */
  private Widget bounded(Widget slider) {
    if (Double.isFinite(slider.maximum() - slider.minimum())) {
      return slider;
    }
    double first =
        patch.patch().settings().stream()
            .filter(it -> it.widget().name().equals(slider.name()))
            .mapToDouble(it -> it.numberAt(0))
            .findAny()
            .orElse(slider.value());
    double reach = Math.abs(first) <= 1 ? 1 : 4 * Math.abs(first);
    return Widget.slider(slider.name(), slider.label(), first < 0 ? -reach : 0, reach, first)
        .withScale(slider.scale());
  }

  @Override
  public List<String> presets() {
    return presets;
  }

  @Override
  public int preset() {
    return presets.stream()
        .map(name -> name.strip().equalsIgnoreCase(arguments.text("--preset").strip()))
        .toList()
        .indexOf(true);
  }

  @Override
  public Rig withPreset(int index) {
    List<String> movable =
        widgets.values().stream().filter(Knob::isMovable).map(Widget::name).toList();
    Arguments plain =
        arguments.without("--preset").dropping(option -> movable.contains(option.control()));
    return new PatchRig(context, index < 0 ? plain : plain.with("--preset", presets.get(index)));
  }

  @Override
  public boolean set(Knob knob, double value) {
    Widget widget = widgets.get(knob.widget().name());
    String text =
        knob.widget().kind() != Widget.Kind.BUTTON
            ? Arguments.digits(value)
            : value == 0 ? "off" : "on";
    if (widget == null) {
      if (value < 0 || value > 1) {
        throw new Refusal(null, "mix must be from 0 to 1, not " + text);
      }
      arguments = value == 1 ? arguments.without(MIX) : arguments.with(MIX, text);
      return false;
    }
    Setting setting = Setting.of(widget, text, null, warning -> {});
    List<Setting> next = new ArrayList<>();
    for (Setting other : settings) {
      if (other.widget().name().equals(widget.name())
          || (value != 0 && isRival(other.widget(), widget))) {
        arguments = arguments.withoutSet(other.widget().name());
      } else {
        next.add(other);
      }
    }
    next.add(setting);
    settings = next;
    arguments = arguments.withSet(widget.name(), text);
    return !isSmooth(widget);
  }

  /** Whether a voice that is playing can follow it with no click. */
  private boolean isSmooth(Widget widget) {
    double step = widget.scale().step();
    boolean counts = step >= 1 && widget.maximum() - widget.minimum() <= MOST_COUNTED * step;
    return widget.kind() == Widget.Kind.SLIDER
        && widget.event().isEmpty()
        && !counts
        && !initControls.contains(widget.name());
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public double mix() {
    return arguments.number(MIX, 1);
  }

  @Override
  public Voice open(boolean heard) {
    return new PatchVoice(
        heard, error -> context.notices().failure = heard ? error : context.notices().failure);
  }

  @Override
  public void cancel() {
    patch.cancel();
  }

  private final class PatchVoice extends Voice implements Listener {
    private final Consumer<String> errors;
    private final PatchStream stream;
    private @Nullable List<Setting> followed;

    PatchVoice(boolean heard, Consumer<String> errors) {
      this.errors = errors;
      Take take = context.take();
      stream =
          patch.open(
              take.format,
              take.frames(),
              this::input,
              heard ? take.file : context.clicks(),
              context.folderForCopies(heard),
              false,
              Player.BLOCK_FRAMES,
              this);
      try {
        stream.runHeader();
      } catch (RuntimeException e) {
        stream.close();
        throw e;
      }
    }

    @Override
    Blocks blocks() {
      return stream;
    }

    @Override
    int channels() {
      return stream.channels();
    }

    @Override
    void follow(double seconds) {
      List<Setting> now = settings;
      if (followed != now) {
        stream.follow(
            followed == null ? now : now.stream().filter(it -> isSmooth(it.widget())).toList());
        followed = now;
      }
    }

    @Override
    public void printed(String text) {}

    @Override
    public void problem(Problem problem) {
      if (problem.kind() != Problem.Kind.WARNING) {
        errors.accept(context.notices().saidBy(terminal -> terminal.show(problem)));
      }
    }

    @Override
    List<String> notices() {
      return stream.notices();
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
