package org.notchwork.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.effect.ModelEffect;
import org.notchwork.render.effect.PatchEffect;
import picocli.CommandLine.Option;

/**
 * The options that make an orchestra the effect of {@code apply}, and that set any effect's
 * controls.
 */
final class PatchOptions {
  @Option(
      names = "--patch",
      paramLabel = "FILE",
      description =
          "Use a .csd, an orchestra or a file of opcodes as the effect, from its saved values. Repeat it to add a score.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--opcode",
      paramLabel = "NAME",
      description = "Which of the patch's own opcodes to use.")
  private @Nullable String opcode;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Set a control of the model or the patch, or glide as in NAME=200@0,2000@8. See 'notchwork controls'.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = {"-F", "--midifile"},
      paramLabel = "FILE",
      description = "Play a MIDI file into the patch.")
  private @Nullable String midi;

  /** For when no patch was asked for. */
  ModelEffect model(EffectOptions effect, Terminal terminal) {
    return effect.model(settings, terminal::show);
  }

  /** Null if no patch was asked for. */
  @Nullable PatchEffect compile(EffectOptions effect, WorkingFolder folder, Terminal terminal) {
    if (files.isEmpty()) {
      if (opcode != null || midi != null) {
        throw new IllegalArgumentException((midi != null ? "-F" : "--opcode") + " needs --patch");
      }
      return null;
    }
    List<String> flags = new ArrayList<>();
    String preset = effect.presetOfPatch();
    if (preset != null) {
      flags.add("--preset=" + preset);
    }
    if (midi != null) {
      flags.add("--midifile=" + midi);
    }
    settings.forEach(setting -> flags.add("--set=" + setting));
    return new PatchEffect(
        files, flags, opcode, effect.mixOfPatch(), terminal.environment(), folder, terminal::show);
  }
}
