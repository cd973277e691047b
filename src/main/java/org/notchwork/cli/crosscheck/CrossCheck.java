package org.notchwork.cli.crosscheck;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.notchwork.analysis.NullTest;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.OutputFile;
import org.notchwork.render.Run;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;
import org.notchwork.unit.Cancellation;

/** Checks pieces one after another, in a temporary folder that it removes when closed. */
public final class CrossCheck implements Closeable {

  private final Judge judge;
  private final Duration limit;
  private final OptionalDouble toleranceDb;
  private final Map<String, String> environment;
  private final Path folder = Files.createTempDirectory("notchwork-crosscheck");

  public CrossCheck(
      Judge judge, Duration limit, OptionalDouble toleranceDb, Map<String, String> environment)
      throws IOException {
    this.judge = judge;
    this.limit = limit;
    this.toleranceDb = toleranceDb;
    this.environment = environment;
  }

  public Outcome check(PieceFiles piece) throws IOException {
    Path ours = folder.resolve("notchwork.wav");
    Transcript transcript = new Transcript();
    long start = System.nanoTime();
    List<Problem> problems = renderOurs(piece, ours, transcript);
    double seconds = (System.nanoTime() - start) * 1e-9;
    List<String> details = new ArrayList<>(problems.stream().map(Problem::toString).toList());
    if (problems.stream().anyMatch(problem -> problem.kind() == Problem.Kind.UNSUPPORTED)) {
      return new Outcome(
          piece.name(),
          Outcome.Status.UNSUPPORTED,
          details,
          List.of(),
          "",
          Double.NaN,
          Double.NaN,
          null);
    }
    Judge.Rendering theirs = judge.render(piece, folder.resolve("csound.wav"), limit);
    Path reference = theirs.sound();
    Outcome.Status status = Outcome.Status.MISMATCH;
    Outcome.Sounds sounds = null;
    List<String> sounding = List.of();
    if (reference == null) {
      status = Outcome.Status.FAILED_IN_CSOUND;
      details.add(0, theirs.failure());
    } else if (problems.isEmpty()) {
      NullTest test = compare(reference, ours);
      sounds = new Outcome.Sounds(reference, ours, test);
      if (test.matches()) {
        status = Outcome.Status.MATCH;
      } else if (!repeats(piece, reference)) {
        status = Outcome.Status.NOT_REPEATABLE;
        details.add("two renders by Csound differ from each other");
      } else {
        test.findings()
            .forEach(finding -> details.add(finding.replace("B is A", "ours is the reference")));
        test.firstDifference()
            .ifPresent(place -> details.add("the first difference is at " + place));
        sounding =
            test.firstDifference()
                .map(place -> transcript.soundingAt(place.seconds()))
                .orElse(sounding);
      }
    }
    return new Outcome(
        piece.name(),
        status,
        details,
        sounding,
        transcript.printed(),
        seconds,
        theirs.seconds(),
        sounds);
  }

  private NullTest compare(Path a, Path b) throws IOException {
    return toleranceDb.isPresent()
        ? NullTest.of(a, b, toleranceDb.getAsDouble())
        : NullTest.of(a, b);
  }

  private boolean repeats(PieceFiles piece, Path first) throws IOException {
    Path again = judge.render(piece, folder.resolve("csound-again.wav"), limit).sound();
    return again != null && (again.equals(first) || compare(first, again).matches());
  }

  /** Returns why there is no render, if there is none. */
  private List<Problem> renderOurs(PieceFiles files, Path target, Transcript transcript)
      throws IOException {
    try {
      Sources sources = Sources.ofFiles(files.paths());
      Options options =
          sources.options(
              Request.ofCommandLine(List.of("-W"), environment, WorkingFolder.at(files.folder())),
              Host.COMMAND_LINE);
      options.dropLiveInput();
      options.sampleFormat = judge.samplesOf(files);
      Compiled piece = Compiled.of(sources, options, Host.COMMAND_LINE, transcript::problem);
      if (piece.isEndless()) {
        return List.of(
            Problem.unsupported(
                null, "the score never ends, so there is no whole render to compare"));
      }
      try (Run run = new Run(piece, transcript);
          OutputFile file = OutputFile.at(target, piece)) {
        run.performance().watchdog().cancelAfter(limit.toNanos());
        run.renderTo(file);
        file.writer().commit();
      }
      return List.of();
    } catch (Refusal refusal) {
      return refusal.problems();
    } catch (Cancellation e) {
      return List.of(
          Problem.error(null, "Notchwork was stopped after " + limit.toMillis() / 1000.0 + " s"));
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.deleteIfExists(file);
      }
    }
    Files.delete(folder);
  }
}
