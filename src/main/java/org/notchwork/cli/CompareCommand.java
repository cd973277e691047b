package org.notchwork.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.notchwork.analysis.NullTest;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Figures;
import org.notchwork.cli.console.Json;
import org.notchwork.cli.console.Overwriting;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.report.Report;
import org.notchwork.cli.report.SoundPlots;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The null test of two sound files. */
@Command(
    name = "compare",
    header = "Subtract one sound file from another, and say what is left.",
    footer = {
      "%nExits with 0 for a match, 1 for a mismatch, or 2 for unreadable input.",
      "%nExample:%n  notchwork compare csound.wav ours.wav --report null.html"
    })
final class CompareCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final List<Path> copies = new ArrayList<>();

  @Parameters(
      arity = "2",
      paramLabel = "A B",
      hideParamSyntax = true,
      description = "The reference, and the file to judge.")
  private List<Path> files = new ArrayList<>();

  @Mixin private JudgingOptions options = new JudgingOptions();

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (files.size() != 2) {
      throw new IllegalArgumentException("give two sound files, not " + files.size());
    }
    Overwriting.refuse(files, options.report);
    try {
      Path a = rereadable(files.get(0));
      Path b = rereadable(files.get(1));
      OptionalDouble tolerance = options.toleranceDb();
      NullTest test =
          tolerance.isPresent() ? NullTest.of(a, b, tolerance.getAsDouble()) : NullTest.of(a, b);
      for (String warning : test.warnings()) {
        String named =
            warning.replace(a + ": ", files.get(0) + ": ").replace(b + ": ", files.get(1) + ": ");
        terminal.warn(named);
      }
      List<String> lines = inWords(test);
      terminal.result(
          options.json
              ? JudgingOptions.describe(test, new Json().with("match", test.matches()))
                  .with("findings", test.findings())
                  .toString()
              : String.join("\n  ", lines));
      if (options.report != null) {
        Report report = new Report(List.of("File", "Role"));
        report.addRow(true, List.of(files.get(0).toString(), "A, the reference"));
        report.addRow(test.matches(), List.of(files.get(1).toString(), "B"));
        SoundPlots.addTo(report, a, "A", b, "B", test, lines.subList(1, lines.size()));
        report.write(options.report, test.matches(), lines.get(0));
      }
      return test.matches() ? Exit.SUCCESS : Exit.FAILED;
    } finally {
      for (Path copy : copies) {
        Files.delete(copy);
      }
    }
  }

  /** A pipe can be read only once, and a mismatch takes several passes. */
  private Path rereadable(Path file) throws IOException {
    boolean piped = file.toString().equals("-");
    if (!piped && (Files.isRegularFile(file) || Files.isDirectory(file) || !Files.exists(file))) {
      return file;
    }
    Path copy = Files.createTempFile("notchwork-piped", "");
    copies.add(copy);
    try (InputStream in = piped ? terminal.in() : new FileInputStream(file.toFile());
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  private static List<String> inWords(NullTest test) {
    String residual =
        Double.isNaN(test.residualDb())
            ? "the samples cannot be compared"
            : test.worstDifference().isEmpty()
                ? (test.matches()
                    ? "the samples are identical"
                    : "the samples that can be compared are identical")
                : "peak residual "
                    + Figures.fixed(test.residualDb(), 1)
                    + " dB, RMS "
                    + Figures.fixed(test.rmsResidualDb(), 1)
                    + " dB (tolerance "
                    + Figures.fixed(test.toleranceDb(), 1)
                    + " dB)";
    List<String> lines =
        new ArrayList<>(List.of((test.matches() ? "match: " : "mismatch: ") + residual));
    test.firstDifference().ifPresent(place -> lines.add("first difference at " + place));
    test.worstDifference().ifPresent(place -> lines.add("worst difference at " + place));
    lines.addAll(test.findings());
    return lines;
  }
}
