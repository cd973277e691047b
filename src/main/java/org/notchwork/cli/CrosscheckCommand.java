package org.notchwork.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Figures;
import org.notchwork.cli.console.Json;
import org.notchwork.cli.console.Overwriting;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.crosscheck.Cause;
import org.notchwork.cli.crosscheck.CrossCheck;
import org.notchwork.cli.crosscheck.Judge;
import org.notchwork.cli.crosscheck.Outcome;
import org.notchwork.cli.crosscheck.PieceFiles;
import org.notchwork.cli.crosscheck.RealCsound;
import org.notchwork.cli.crosscheck.SharedFlags;
import org.notchwork.cli.report.Report;
import org.notchwork.cli.report.SoundPlots;
import org.notchwork.lang.source.Position;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Renders pieces here and in real Csound, and prints a row for each. */
@Command(
    name = "crosscheck",
    header = "Render pieces with Notchwork and with real Csound, and compare them.",
    footer = {
      "%nExits with 0 if every piece matches, 1 if not, or 2 if there is nothing to check with.",
      "%nExample:%n  notchwork crosscheck examples/ --report check.html"
    })
final class CrosscheckCommand implements Callable<Integer> {
  private static final String ROW = "%-16s  %11s  %9s  %9s  %s";
  private static final List<String> COLUMNS =
      List.of("Result", "Residual", "Notchwork", "Csound", "Piece");

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "PIECE",
      description = "A .csd file, an .orc or .sco of a pair, or a folder of them.")
  private List<Path> places = new ArrayList<>();

  @Option(
      names = "--csound",
      paramLabel = "PROGRAM",
      description = "The csound to run (default: the one on the PATH).")
  private @Nullable Path csound;

  @Option(
      names = "--references",
      paramLabel = "DIR",
      description = "Use the stored renders NAME.wav or NAME.flac there, and no Csound.")
  private @Nullable Path references;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For each render (default: 120).")
  private double timeout = 120;

  @Option(
      names = "--flags",
      paramLabel = "\"FLAGS\"",
      description = "Render flags for both sides, such as \"-i guitar.wav --panel\".")
  private List<String> flags = new ArrayList<>();

  @Option(names = "--why", description = "For a mismatch, find the first statement that differs.")
  private boolean why;

  @Mixin private JudgingOptions options = new JudgingOptions();

  CrosscheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<PieceFiles> pieces = PieceFiles.find(places);
    if (pieces.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no .csd file and no .orc and .sco pair in " + places);
    }
    if (!(timeout > 0 && timeout < 1e9)) {
      throw new IllegalArgumentException("--timeout must be a number of seconds above 0");
    }
    if (why && references != null) {
      throw new IllegalArgumentException("--why needs a csound to run, so not --references");
    }
    SharedFlags shared = SharedFlags.of(String.join(" ", flags));
    Overwriting.refuse(
        pieces.stream().flatMap(piece -> piece.paths().stream()).toList(), options.report);
    Report report = new Report(COLUMNS);
    List<Json> rows = new ArrayList<>();
    Map<Outcome.Status, Integer> counts = new EnumMap<>(Outcome.Status.class);
    try (CrossCheck check =
        new CrossCheck(
            judge(),
            Duration.ofMillis((long) (timeout * 1000)),
            options.toleranceDb(),
            terminal.environment())) {
      check.renderWith(shared);
      if (why) {
        check.findCauses(step -> terminal.message("notchwork: " + step));
      }
      show(COLUMNS, List.of());
      for (PieceFiles piece : pieces) {
        Outcome outcome = check.check(piece);
        counts.merge(outcome.status(), 1, Integer::sum);
        rows.add(describe(outcome));
        show(cells(outcome), outcome.explanation());
        Cause cause = outcome.cause();
        if (cause != null && !options.json) {
          cause.inWords().forEach(line -> terminal.result("    " + line));
        }
        if (options.report != null) {
          addTo(report, outcome, pieces.size() == 1);
        }
      }
    }
    boolean passed = counts.keySet().equals(Set.of(Outcome.Status.MATCH));
    String verdict =
        Figures.count(pieces.size(), "piece")
            + ": "
            + counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    terminal.result(
        options.json ? new Json().with("match", passed).with("pieces", rows).toString() : verdict);
    if (options.report != null) {
      report.write(options.report, passed, verdict);
    }
    return passed ? Exit.SUCCESS : Exit.FAILED;
  }

  private Judge judge() throws IOException {
    if (references != null) {
      return Judge.stored(references);
    }
    if (csound != null && Files.isRegularFile(csound) && Files.isExecutable(csound)) {
      return new RealCsound(csound);
    }
    Optional<RealCsound> found =
        csound == null || csound.toString().equals("csound")
            ? RealCsound.onPath(terminal.environment())
            : Optional.empty();
    return found.orElseThrow(
        () ->
            new IOException(
                (csound == null ? "there is no csound on the PATH" : csound + " is not a program")
                    + "; install it (apt-get install csound, brew install csound, or from csound.com),"
                    + " name it with --csound, or check against stored renders with --references DIR"));
  }

  private void show(List<String> cells, List<String> explanation) {
    if (!options.json) {
      terminal.result(String.format(Locale.ROOT, ROW, cells.toArray()));
      explanation.forEach(line -> terminal.result("    " + line));
    }
  }

  private static List<String> cells(Outcome outcome) {
    String residual =
        outcome.residualDb() == Double.NEGATIVE_INFINITY
            ? "none"
            : figure(outcome.residualDb(), 1, " dB");
    return List.of(
        outcome.status().toString(),
        residual,
        figure(outcome.ourSeconds(), 2, " s"),
        figure(outcome.csoundSeconds(), 2, " s"),
        outcome.piece());
  }

  private static String figure(double value, int decimals, String unit) {
    return Double.isNaN(value) ? "-" : Figures.fixed(value, decimals) + unit;
  }

  private static Json describe(Outcome outcome) {
    Json row =
        new Json()
            .with("piece", outcome.piece())
            .with("status", outcome.status().toString())
            .with("match", outcome.status() == Outcome.Status.MATCH);
    Outcome.Sounds sounds = outcome.sounds();
    (sounds == null ? row.with("residual_db", null) : JudgingOptions.describe(sounds.test(), row))
        .with("notchwork_seconds", outcome.ourSeconds())
        .with("csound_seconds", outcome.csoundSeconds())
        .with("findings", outcome.details())
        .with("notes_sounding", outcome.sounding());
    Cause cause = outcome.cause();
    return cause == null ? row : row.with("cause", describe(cause));
  }

  private static Json describe(Cause cause) {
    Position at = cause.position();
    List<Json> values = new ArrayList<>();
    for (Cause.Value value : cause.values()) {
      values.add(
          new Json()
              .with("name", value.name())
              .with("role", value.role())
              .with("csound", value.csound())
              .with("notchwork", value.ours()));
    }
    return new Json()
        .with("file", at == null ? null : at.file())
        .with("line", at == null ? null : at.line())
        .with("opcode", at == null ? null : cause.opcode())
        .with("instrument", cause.instrument().isEmpty() ? null : cause.instrument())
        .with("seconds", cause.seconds())
        .with("kind", cause.kind().toString())
        .with("note", cause.note().isEmpty() ? null : cause.note())
        .with("values", values)
        .with("remarks", cause.remarks());
  }

  private static void addTo(Report report, Outcome outcome, boolean alone) throws IOException {
    report.addRow(outcome.status() == Outcome.Status.MATCH, cells(outcome));
    Outcome.Sounds sounds = outcome.sounds();
    boolean plotted = alone || outcome.status() == Outcome.Status.MISMATCH;
    if (plotted || !outcome.details().isEmpty()) {
      report.addHeading(outcome.piece());
    }
    Cause cause = outcome.cause();
    if (cause != null) {
      report.addAnswer(cause.headline(), cause.quotation());
      report.addFigures(
          List.of("", "Value", "Csound", "Notchwork"),
          cause.values().stream()
              .map(
                  value ->
                      List.of(
                          value.role(),
                          value.name(),
                          value.figures().get(0),
                          value.figures().get(1)))
              .toList());
      report.addList(cause.sentences());
    }
    if (sounds != null && plotted) {
      SoundPlots.addTo(
          report,
          sounds.reference(),
          "Csound",
          sounds.ours(),
          "Notchwork",
          sounds.test(),
          outcome.explanation());
    } else {
      report.addList(outcome.explanation());
    }
  }
}
