package org.notchwork.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.notchwork.analysis.NullTest;
import org.notchwork.analysis.PhaserResponse;
import org.notchwork.audio.file.Draft;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Figures;
import org.notchwork.cli.console.Json;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.report.Curve;
import org.notchwork.cli.report.ResponsePlots;
import org.notchwork.cli.report.SweepMap;
import org.notchwork.effect.Control;
import org.notchwork.effect.Effect;
import org.notchwork.effect.EffectSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what a phaser opcode, or an effect's sweep, does to each frequency. */
@Command(
    name = "response",
    header = "Show the exact response of a phaser, or the sweep of an effect.",
    description = {
      "With --freq, the subject is the opcode phaser1 or phaser2, mixed with its input. Unless given, feedback is 0, mix 0.5, and for phaser2 q, mode and sep are 1.",
      "Without it, the subject is an effect model or preset, with the options of apply."
    },
    footer =
        "%nExamples:%n  notchwork response phaser1 --freq 1000 --order 6 --plot curve.png%n  notchwork response swirl --plot sweep.png")
final class ResponseCommand implements Callable<Integer> {
  private static final int MOST_LISTED = 32;
  private static final Set<Control> OF_PHASER1 = Set.of(Control.FEEDBACK, Control.MIX);
  private static final Set<Control> ONLY_OF_PHASER2 = Set.of(Control.Q, Control.MODE, Control.SEP);

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "phaser1, phaser2, another effect model, or a preset.")
  private @Nullable String name;

  @Option(names = "--freq", paramLabel = "HZ", description = "The opcode's kfreq.")
  private @Nullable Double frequency;

  @Option(names = "--order", paramLabel = "N", description = "The opcode's number of stages.")
  private @Nullable Integer order;

  @Option(names = "--sr", paramLabel = "HZ", description = "The sample rate (default: 44100).")
  private double sampleRate = 44100;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draw the curve, or the sweep as a map of time and frequency.")
  private @Nullable Path plot;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write what the plot shows as numbers.")
  private @Nullable Path csv;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private EffectOptions effect = new EffectOptions();

  ResponseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (plot != null && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new IllegalArgumentException("--plot writes a PNG image, so name it .png, not " + plot);
    }
    if (frequency == null && order == null) {
      showSweep(name == null ? effect.settings() : effect.settings(name));
    } else if (frequency == null
        || order == null
        || !("phaser1".equals(name) || "phaser2".equals(name))) {
      throw new IllegalArgumentException(
          "an opcode's response needs phaser1 or phaser2, --freq and --order; an effect takes --min-freq and --stages");
    } else {
      showCurve(
          opcodeResponse(frequency, order),
          name
              + ": "
              + Figures.count(order, "stage")
              + " at "
              + Figures.fixed(frequency, 1)
              + " Hz");
    }
    return Exit.SUCCESS;
  }

  private PhaserResponse opcodeResponse(double hertz, int stages) {
    boolean second = "phaser2".equals(name);
    Map<Control, Double> given = effect.given();
    for (Control control : given.keySet()) {
      if (!OF_PHASER1.contains(control) && !(second && ONLY_OF_PHASER2.contains(control))) {
        throw new IllegalArgumentException("the " + name + " opcode has no --" + control.id());
      }
    }
    if (effect.choosesAnEffect()) {
      throw new IllegalArgumentException(
          "an opcode has no model, preset or sweep; leave out --freq and --order to see an effect");
    }
    double mode = given.getOrDefault(Control.MODE, 1.0);
    if (mode != Math.rint(mode)) {
      throw new IllegalArgumentException("the mode must be 1 or 2, not " + mode);
    }
    PhaserResponse chain =
        second
            ? PhaserResponse.ofPhaser2(
                sampleRate,
                hertz,
                stages,
                given.getOrDefault(Control.Q, 1.0),
                (int) mode,
                given.getOrDefault(Control.SEP, 1.0))
            : PhaserResponse.ofPhaser1(sampleRate, hertz, stages);
    return chain
        .withFeedback(given.getOrDefault(Control.FEEDBACK, 0.0))
        .withMix(given.getOrDefault(Control.MIX, 0.5));
  }

  private void showCurve(PhaserResponse response, String title) throws IOException {
    List<PhaserResponse.Notch> notches = response.notches();
    double peak = response.peakGainDb();
    if (plot != null) {
      Draft.replace(plot, ResponsePlots.curve(title, new Curve(response, notches)).png());
    }
    if (csv != null) {
      Draft.replace(csv, new Curve(response, notches).csv().getBytes(StandardCharsets.UTF_8));
    }
    if (json) {
      terminal.result(
          new Json()
              .with("notches_hz", notches.stream().map(PhaserResponse.Notch::hertz).toList())
              .with("depths_db", notches.stream().map(PhaserResponse.Notch::depthDb).toList())
              .withDecibels("peak_gain_db", peak)
              .withDecibels("dc_gain_db", response.gainDb(0))
              .with("stable", response.isStable())
              .toString());
      return;
    }
    terminal.result(
        title
            + ", "
            + (response.isStable()
                ? "stable"
                : "UNSTABLE: the output grows, and never shows this response"));
    terminal.result(
        "peak gain "
            + Figures.fixed(peak, 2)
            + " dB, "
            + depth(response.gainDb(0))
            + " at 0 Hz, "
            + notches.size()
            + (notches.size() == 1 ? " notch" : " notches"));
    for (PhaserResponse.Notch notch : notches.subList(0, Math.min(MOST_LISTED, notches.size()))) {
      terminal.result(
          String.format(Locale.ROOT, "%12.2f Hz  %s", notch.hertz(), depth(notch.depthDb())));
    }
    if (notches.size() > MOST_LISTED) {
      terminal.result("  and " + (notches.size() - MOST_LISTED) + " more, which --json lists");
    }
  }

  private static String depth(double decibels) {
    return decibels < NullTest.DEFAULT_TOLERANCE_DB
        ? "a full null"
        : Figures.fixed(decibels, 1) + " dB";
  }

  private void showSweep(EffectSettings settings) throws IOException {
    SweepMap map = new SweepMap(Effect.of(settings, sampleRate, 1));
    if (plot != null) {
      Draft.replace(
          plot,
          ResponsePlots.sweep("The sweep of " + (name == null ? settings.model().id() : name), map)
              .png());
    }
    if (csv != null) {
      Draft.replace(csv, map.csv().getBytes(StandardCharsets.UTF_8));
    }
    DoubleSummaryStatistics gains = map.gains();
    terminal.result(
        json
            ? new Json()
                .with("model", settings.model().id())
                .with("seconds", map.seconds())
                .withDecibels("peak_gain_db", gains.getMax())
                .withDecibels("lowest_gain_db", gains.getMin())
                .toString()
            : settings
                + "\nover "
                + Figures.fixed(map.seconds(), 2)
                + " s the gain goes from "
                + Figures.fixed(gains.getMin(), 1)
                + " to "
                + Figures.fixed(gains.getMax(), 1)
                + " dB"
                + (plot == null ? "; --plot FILE.png draws it" : ""));
  }
}
