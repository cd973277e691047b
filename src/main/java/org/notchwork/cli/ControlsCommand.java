package org.notchwork.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Json;
import org.notchwork.cli.console.Terminal;
import org.notchwork.effect.EffectSettings;
import org.notchwork.effect.Model;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Preset;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Patching;
import org.notchwork.render.Sources;
import org.notchwork.render.effect.ModelEffect;
import org.notchwork.render.effect.OpcodePatch;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the controls and presets of a model or a patch. */
@Command(
    name = "controls",
    header =
        "List the controls and presets of a model, an opcode, or a Cabbage, CsoundQt or FLTK patch.",
    footer = "%nExample:%n  notchwork controls examples/swirl-patch.csd")
final class ControlsCommand implements Runnable {
  private static final int WIDEST_PADDED = 28;

  private final Terminal terminal;

  @Parameters(
      arity = "0..2",
      paramLabel = "PATCH",
      description =
          "A .csd, an orchestra or a file of opcodes; or the name of a model or a preset.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"--model", "--preset"},
      paramLabel = "NAME",
      description = "A model or a preset, even if a file has that name (default: phaser1).")
  private @Nullable String model;

  @Option(
      names = "--opcode",
      paramLabel = "NAME",
      description = "Which of the patch's own opcodes to list.")
  private @Nullable String opcode;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  ControlsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    String name =
        files.isEmpty()
            ? Objects.requireNonNullElse(model, Model.PHASER1.id())
            : files.get(0).toString();
    boolean isModel =
        files.isEmpty()
            || files.size() == 1
                && EffectOptions.isModelOrPreset(name)
                && !Files.isRegularFile(files.get(0));
    if (isModel ? opcode != null : model != null && !files.isEmpty()) {
      throw new IllegalArgumentException("give either a model, or a patch and its --opcode");
    }
    if (isModel) {
      EffectSettings settings = new EffectOptions().settings(name);
      show(
          ModelEffect.controlsOf(settings),
          Stream.of(org.notchwork.effect.Preset.values())
              .filter(it -> it.settings().model() == settings.model())
              .map(it -> it.id())
              .toList());
    } else {
      showPatch();
    }
  }

  private void showPatch() {
    Sources written = Sources.ofFiles(files);
    Options options =
        written.options(
            Request.ofEffect(List.of("--panel"), terminal.environment(), WorkingFolder.OF_PROCESS),
            Host.COMMAND_LINE);
    Sources sources = OpcodePatch.around(written, options, opcode);
    Panel panel = sources.panel(sources.files(options, Host.COMMAND_LINE));
    List<Widget> controls;
    try {
      controls = Patching.controlsOf(Compiled.of(sources, options, Host.COMMAND_LINE, it -> {}));
    } catch (Refusal refusal) {
      controls = Patching.movable(panel.widgets());
      if (controls.isEmpty()) {
        throw refusal;
      }
      terminal.warn("this patch cannot be played: " + refusal.getMessage());
    }
    List<String> presets =
        panel.presets().read(sources.files(options, Host.COMMAND_LINE)).stream()
            .map(Preset::name)
            .toList();
    show(controls, presets);
  }

  private void show(List<Widget> controls, List<String> presets) {
    if (json) {
      List<Json> all = controls.stream().map(ControlsCommand::jsonOf).toList();
      terminal.result(new Json().with("controls", all).with("presets", presets).toString());
    } else {
      print(controls, presets);
    }
  }

  private static Json jsonOf(Widget control) {
    String text = control.text();
    return new Json()
        .with("name", control.name())
        .with("label", control.label())
        .with("kind", kindOf(control))
        .with("min", control.minimum())
        .with("max", control.maximum())
        .with("items", control.items())
        .with("value", text != null ? text : (Object) control.value())
        .with("event", control.event().isEmpty() ? null : control.event())
        .with("step", control.scale().step())
        .with("skew", control.scale().skew())
        .with("unit", control.scale().unit());
  }

  private static String kindOf(Widget control) {
    return control.kind().name().toLowerCase(Locale.ROOT);
  }

  private void print(List<Widget> controls, List<String> presets) {
    if (controls.isEmpty()) {
      terminal.message(files.get(0) + " has no controls");
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("NAME", "LABEL", "KIND", "VALUE", "RANGE"));
    for (Widget it : controls) {
      rows.add(
          Stream.of(it.name(), it.label(), kindOf(it), valueOf(it), rangeOf(it))
              .map(ControlsCommand::printable)
              .toList());
    }
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(WIDEST_PADDED, row.get(i).length())));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i))
            .append(" ".repeat(2 + Math.max(0, widths[i] - row.get(i).length())));
      }
      terminal.result(line.toString().stripTrailing());
    }
    if (!presets.isEmpty()) {
      terminal.result("\nPresets: " + printable(String.join(", ", presets)));
    }
  }

  /** A label may hold line ends, or codes that a terminal would act on. */
  private static String printable(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ");
  }

  private static String valueOf(Widget control) {
    String text = control.text();
    if (Double.isNaN(control.value())) {
      return "(to be set)";
    }
    if (control.kind() == Widget.Kind.BUTTON) {
      return control.value() == control.minimum() ? "off" : "on";
    }
    return text != null ? '"' + text + '"' : Numerals.plain(control.value());
  }

  private static String rangeOf(Widget control) {
    String least = Numerals.plain(control.minimum());
    String most = Numerals.plain(control.maximum());
    double step = control.scale().step();
    String range =
        switch (control.kind()) {
          case SLIDER ->
              (least + " to " + most + " " + control.scale().unit()).strip()
                  + (step == 0 ? "" : " by " + Numerals.plain(step));
          case BUTTON -> least + " or " + most;
          case MENU -> itemsOf(control);
          default -> "";
        };
    return range + (control.event().isEmpty() ? "" : "; sends " + control.event());
  }

  private static String itemsOf(Widget menu) {
    StringJoiner items = new StringJoiner(", ");
    int number = (int) menu.minimum();
    for (String item : menu.items()) {
      String place = Integer.toString(number++);
      items.add(item.equals(place) ? item : place + "=" + item);
    }
    return items.toString();
  }
}
