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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.analysis.NullTest;
import org.notchwork.audio.SoundReader;
import org.notchwork.cli.crosscheck.Outcome.Status;
import org.notchwork.cli.crosscheck.probe.Orchestra;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.Compiled;
import org.notchwork.unit.Cancellation;

/** Checks pieces one after another, in a temporary folder that it removes when closed. */
public final class CrossCheck implements Closeable {
  private final Judge judge;
  private final Duration limit;
  private final OptionalDouble toleranceDb;
  private final Map<String, String> environment;
  private final Path folder = Files.createTempDirectory("notchwork-crosscheck");
  private SharedFlags flags = SharedFlags.NONE;
  private @Nullable Consumer<String> progress;

  public CrossCheck(
      Judge judge, Duration limit, OptionalDouble toleranceDb, Map<String, String> environment)
      throws IOException {
    this.judge = judge;
    this.limit = limit;
    this.toleranceDb = toleranceDb;
    this.environment = environment;
  }

  public void renderWith(SharedFlags shared) {
    flags = shared;
  }

  /** Has the cause of each mismatch looked for, with a few words on each step of the search. */
  public void findCauses(Consumer<String> steps) {
    progress = steps;
  }

  public Outcome check(PieceFiles piece) throws IOException {
    return new Check(piece).run();
  }

  /** The check of one piece. */
  private final class Check {
    private final PieceFiles files;
    private final Scratch scratch;
    private final Sides sides;
    private final Transcript transcript = new Transcript();
    private final List<String> details = new ArrayList<>();
    private List<String> sounding = List.of();
    private double ourSeconds = Double.NaN;
    private double csoundSeconds = Double.NaN;
    private Outcome.@Nullable Sounds sounds;
    private @Nullable Cause cause;

    Check(PieceFiles files) {
      this.files = files;
      scratch = new Scratch(files, folder);
      sides = new Sides(files, judge, flags, environment, scratch);
    }

    Outcome run() throws IOException {
      Status status = status();
      flags.oursAlone().forEach(name -> details.add(name + " was given to Notchwork alone"));
      details.addAll(transcript.findings());
      return new Outcome(
          files.name(),
          status,
          details,
          sounding,
          transcript.printed(),
          ourSeconds,
          csoundSeconds,
          sounds,
          cause);
    }

    private Status status() throws IOException {
      Path ours = folder.resolve("notchwork.wav");
      long start = System.nanoTime();
      Compiled piece = null;
      List<Problem> problems = List.of();
      try {
        piece = sides.compile(null, transcript);
        if (piece.isEndless() && !piece.mayYetEnd()) {
          details.add("the score never ends, so there is no whole render to compare");
          return Status.UNSUPPORTED;
        }
        sides.renderOurs(piece, ours, transcript, limit);
        sides.prepareTheirs(piece, ours);
      } catch (Refusal refusal) {
        problems = refusal.problems();
      } catch (Cancellation e) {
        problems =
            List.of(
                Problem.error(
                    null, "Notchwork was stopped after " + limit.toMillis() / 1000.0 + " s"));
      }
      problems.forEach(problem -> details.add(problem.toString()));
      if (problems.stream().anyMatch(problem -> problem.kind() == Problem.Kind.UNSUPPORTED)) {
        return Status.UNSUPPORTED;
      }
      ourSeconds = (System.nanoTime() - start) * 1e-9;
      String expanded = piece == null ? sides.expanded() : null;
      String danger =
          judge.performs() ? scratch.admit(piece, expanded, transcript.hasFailures()) : null;
      if (danger != null) {
        details.add(0, "Csound was not run, since " + danger);
        return Status.UNSUPPORTED;
      }
      Judge.Rendering theirs = renderTheirs("csound.wav");
      csoundSeconds = theirs.seconds();
      Path reference = theirs.sound();
      boolean bothEmpty = problems.isEmpty() && RealCsound.framesIn(ours) == 0;
      if (reference == null || !(theirs.failure().isEmpty() || bothEmpty)) {
        details.add(0, theirs.failure());
        return Status.FAILED_IN_CSOUND;
      }
      if (piece == null || !problems.isEmpty()) {
        cause = progress == null ? null : Cause.unknown("only Csound renders the piece");
        return Status.MISMATCH;
      }
      return judged(piece, new Outcome.Sounds(reference, ours, compare(reference, ours)));
    }

    private Status judged(Compiled piece, Outcome.Sounds both) throws IOException {
      sounds = both;
      NullTest test = both.test();
      if (test.matches()) {
        if (test.peak() > 0) {
          return Status.MATCH;
        }
        details.add("neither side makes any sound, so nothing was checked");
        return Status.SILENT;
      }
      Judge.Rendering second = renderTheirs("csound-again.wav");
      Path again = second.sound();
      if (again == null
          || !(again.equals(both.reference()) || compare(both.reference(), again).matches())) {
        details.add(
            again == null
                ? "the second time, " + second.failure()
                : "two renders by Csound differ from each other");
        return Status.NOT_REPEATABLE;
      }
      test.findings()
          .forEach(finding -> details.add(finding.replace("B is A", "ours is the reference")));
      test.firstDifference().ifPresent(place -> details.add("the first difference is at " + place));
      sounding =
          test.firstDifference()
              .map(place -> transcript.soundingAt(place.seconds()))
              .orElse(sounding);
      if (progress != null) {
        Orchestra orchestra = new Orchestra(piece);
        ProbedRenders renders = new ProbedRenders(sides, orchestra, both, piece, limit, progress);
        cause = new Search(piece, orchestra, renders, test, partingFrame(both)).run();
      }
      return Status.MISMATCH;
    }

    private Judge.Rendering renderTheirs(String name) throws IOException {
      return sides.renderTheirs(null, folder.resolve(name), line -> {}, limit);
    }
  }

  /** Where no sample differs, the sounds part at the end of the shorter. */
  private static long partingFrame(Outcome.Sounds sounds) throws IOException {
    if (sounds.test().firstDifference().isPresent()) {
      return sounds.test().firstDifference().orElseThrow().frame();
    }
    try (SoundReader a = SoundReader.open(sounds.reference());
        SoundReader b = SoundReader.open(sounds.ours())) {
      return a.format().equals(b.format())
          ? Math.min(a.skip(Long.MAX_VALUE), b.skip(Long.MAX_VALUE))
          : 0;
    }
  }

  private NullTest compare(Path a, Path b) throws IOException {
    return toleranceDb.isPresent()
        ? NullTest.of(a, b, toleranceDb.getAsDouble())
        : NullTest.of(a, b);
  }

  @Override
  public void close() throws IOException {
    Scratch.remove(folder);
  }
}
