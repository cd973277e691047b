package org.notchwork.cli.knobs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.notchwork.cli.console.Json;
import org.notchwork.effect.Model;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.source.Refusal;

/** All that the page shows and sets. Each model, and the patch, keeps its own settings. */
final class Session {
  private static final String GAIN = "--gain";
  private static final double MOST_GAIN_DB = 24;
  static final int STUCK_SECONDS = 10;

  private final Take take;
  private final Player player;
  private final Notices notices;
  private final List<Rig> rigs = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private int chosen;

  /** The options that go with every effect, -o among them. */
  private Arguments output;

  private long revision;

  /* Only for the thread that watches. */
  private boolean isBeingSaved;
  private boolean patchHadErrors;

  Session(
      Apply apply,
      Take take,
      Player player,
      Notices notices,
      Arguments effect,
      Arguments output,
      Path temporary)
      throws IOException {
    this.take = take;
    this.player = player;
    this.notices = notices;
    this.output = output;
    ModelRig given = effect.has("--patch") ? null : new ModelRig(apply, effect, take.format);
    if (given == null) {
      PatchRig patch = new PatchRig(PatchRig.Context.in(temporary, apply, take, notices), effect);
      patchHadErrors = !patch.tryOut().isEmpty();
      rigs.add(patch);
      names.add(String.valueOf(Path.of(effect.text("--patch")).getFileName()));
    }
    for (Model model : Model.values()) {
      boolean isGiven = given != null && given.model() == model;
      chosen = isGiven ? rigs.size() : chosen;
      rigs.add(
          given != null && isGiven
              ? given
              : new ModelRig(apply, Arguments.NONE.with("--model", model.id()), take.format));
      names.add(model.id());
    }
    if (given != null) {
      given.warmUp();
    }
    player.gain = Math.pow(10, output.number(GAIN, 0) / 20);
    player.play(rig(), false);
  }

  private Rig rig() {
    return rigs.get(chosen);
  }

  private List<Knob> knobs() {
    List<Knob> knobs = new ArrayList<>(rig().knobs());
    knobs.add(Knob.ofOutput(GAIN, "Gain", "dB", -MOST_GAIN_DB, MOST_GAIN_DB, 0, output));
    return knobs;
  }

  synchronized void set(String name, double value) {
    Knob knob =
        knobs().stream()
            .filter(it -> Knob.isMovable(it.widget()) && it.widget().name().equals(name))
            .findFirst()
            .orElseThrow(() -> new Refusal(null, "there is no control '" + name + "' to move"));
    Widget widget = knob.widget();
    boolean isChoice =
        value == Math.rint(value)
            && (widget.kind() == Widget.Kind.MENU
                ? widget.itemAt(value) != null
                : value == 0 || value == 1);
    if (widget.kind() != Widget.Kind.SLIDER && !isChoice) {
      throw new Refusal(null, "'" + name + "' cannot be " + Arguments.digits(value));
    }
    if (name.equals(GAIN)) {
      double decibels = Math.max(-8 * MOST_GAIN_DB, Math.min(MOST_GAIN_DB, value));
      output = decibels == 0 ? output.without(GAIN) : output.with(GAIN, Arguments.digits(decibels));
      player.gain = Math.pow(10, decibels / 20);
    } else if (rig().set(knob, value)) {
      notices.failure = "";
      notices.diagnosis = "";
      player.play(rig(), rig() instanceof PatchRig);
    }
    revision++;
  }

  synchronized void chooseModel(int index) {
    if (index < 0 || index >= rigs.size()) {
      throw new Refusal(null, "there is no model " + index);
    }
    chosen = index;
    notices.diagnosis = "";
    restart();
  }

  synchronized void choosePreset(int index) {
    if (index < -1 || index >= rig().presets().size()) {
      throw new Refusal(null, "there is no preset " + index);
    }
    rigs.set(chosen, rig().withPreset(index));
    restart();
  }

  synchronized void bypass(boolean on) {
    player.bypassed = on;
    revision++;
  }

  private void restart() {
    notices.failure = "";
    player.play(rig(), false);
    revision++;
  }

  /** Called ten times a second. An editor may save in steps, so the files must first lie still. */
  void watch() {
    if (player.secondsRendering() > STUCK_SECONDS) {
      notices.failure = "the patch is stuck, and has been stopped; save it to start it again";
      player.cancel();
    }
    if (firstRig() instanceof PatchRig patch) {
      boolean wasBeingSaved = isBeingSaved;
      isBeingSaved = patch.wasSaved();
      if (wasBeingSaved && !isBeingSaved) {
        reload(patch);
      }
    }
  }

  private synchronized Rig firstRig() {
    return rigs.get(0);
  }

  /** The old patch can be played and set all the while. */
  private void reload(PatchRig old) {
    try {
      Arguments before = old.arguments();
      PatchRig next = old.reloaded();
      String error = next.tryOut();
      if (!error.isEmpty() && !patchHadErrors) {
        refuse(error);
      } else if (replace(old, before, next)) {
        patchHadErrors = !error.isEmpty();
      } else {
        isBeingSaved = true; // to load it again with the newer settings
      }
    } catch (RuntimeException e) {
      refuse(notices.wordsFor(e));
    }
  }

  private void refuse(String error) {
    notices.hint = "";
    notices.refusal = error + "\nThe patch plays on as it was before this save.";
  }

  private synchronized boolean replace(PatchRig old, Arguments before, PatchRig next) {
    if (rigs.get(0) != old || old.arguments() != before) {
      return false;
    }
    rigs.set(0, next);
    notices.refusal = "";
    notices.hint = (next.reloading + " " + notices.hint).strip();
    if (chosen == 0) {
      restart();
    }
    return true;
  }

  synchronized String outputName() {
    return output.text("-o");
  }

  /** The arguments of the command that gives this sound, in a file of that name. */
  synchronized List<String> command(String file) {
    Arguments rest = output.without("-o");
    /* Alone among the effects, the delay would otherwise be scaled, which cannot be done live. */
    if (rig() instanceof ModelRig model
        && model.model() == Model.DELAY
        && !rest.has("--normalize")) {
      rest = rest.with("--normalize", "0");
    }
    return Stream.of(
            List.of("apply", asOperand(take.file.toString()), "-o", asOperand(file)),
            rig().arguments().words(),
            rest.words())
        .flatMap(List::stream)
        .toList();
  }

  private static String asOperand(String file) {
    return file.startsWith("-") || file.matches("(adc|dac)(\\d*|:.*)")
        ? "." + File.separator + file
        : file;
  }

  synchronized Json state() {
    OptionalLong frames = take.frames();
    boolean scaled = output.has("--guard") || output.number("--normalize", 0) > 0;
    String scaling =
        scaled
            ? "--normalize and --guard need the whole sound, so only the download has them."
            : "";
    return new Json()
        .with("revision", revision)
        .with("take", String.valueOf(take.file.getFileName()))
        .with(
            "seconds",
            frames.isEmpty()
                ? null
                : (Object) ((double) frames.getAsLong() / take.format.sampleRate()))
        .with("sampleRate", take.format.sampleRate())
        .with("models", names)
        .with("model", chosen)
        .with("presets", rig().presets())
        .with("preset", rig().preset())
        .with("controls", knobs().stream().map(Knob::json).toList())
        .with("bypassed", player.bypassed)
        .with("exact", rig().isExact())
        .with(
            "command",
            "notchwork " + Arguments.quoted(command(outputName()), File.separatorChar == '\\'))
        .with("trouble", (notices.refusal + "\n" + notices.failure).strip())
        .with(
            "notes",
            (rig() instanceof PatchRig
                    ? notices.hint + " " + notices.diagnosis + "\n" + scaling
                    : scaling)
                .strip());
  }
}
