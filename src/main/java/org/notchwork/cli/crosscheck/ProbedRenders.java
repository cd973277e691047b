package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.notchwork.audio.SoundReader;
import org.notchwork.cli.crosscheck.probe.Orchestra;
import org.notchwork.cli.crosscheck.probe.Plan;
import org.notchwork.cli.crosscheck.probe.Printout;
import org.notchwork.cli.crosscheck.probe.Survey;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.Compiled;
import org.notchwork.render.options.Flag;
import org.notchwork.unit.Cancellation;
import org.notchwork.unit.Setup;

/** Has the two sides render probed copies, and holds each to the sound that it made without. */
final class ProbedRenders {
  /** Probes may take this many times as long as the piece alone is allowed. */
  private static final int SLOWDOWN = 10;

  private static final int FRAMES_PER_READ = 4096;

  /** A side may add in another order when it is probed. As a share of the peak. */
  private static final double UNCHANGED = 1e-11;

  /** What one side printed, and what is wrong with that; empty if it can be believed. */
  record Result(Printout printout, String flaw) {
    boolean holds() {
      return flaw.isEmpty();
    }
  }

  /** The same copy on both sides. */
  record Pair(Plan plan, Result csound, Result ours) {
    boolean holds() {
      return csound.holds() && ours.holds();
    }

    String flaw() {
      return csound.holds() ? ours.flaw() : csound.flaw();
    }
  }

  private final Sides sides;
  private final Orchestra orchestra;
  private final Outcome.Sounds plain;
  private final Setup setup;
  private final long skipped;
  private final Duration limit;
  private final Consumer<String> progress;
  private final Path ourSound;
  private final Path theirSound;

  ProbedRenders(
      Sides sides,
      Orchestra orchestra,
      Outcome.Sounds plain,
      Compiled piece,
      Duration limit,
      Consumer<String> progress) {
    this.sides = sides;
    this.orchestra = orchestra;
    this.plain = plain;
    setup = piece.setup();
    double seconds = piece.options().number(Flag.SKIP, 0);
    for (ScoreEvent event : piece.score().events()) {
      seconds += event.kind() == ScoreEvent.Kind.ADVANCE ? Math.max(0, event.number(3)) : 0;
    }
    skipped = (long) Math.ceil(seconds * setup.controlRate());
    this.limit = limit.multipliedBy(SLOWDOWN);
    this.progress = progress;
    ourSound = plain.ours().resolveSibling("notchwork-probed.wav");
    theirSound = plain.ours().resolveSibling("csound-probed.wav");
  }

  /** The most by which the orchestra's clock can be ahead of the sound. */
  long skippedPeriods() {
    return skipped;
  }

  Pair both(Plan plan, String purpose) throws IOException {
    progress.accept(purpose);
    String copy = orchestra.copyFor(plan);
    FutureTask<Result> theirs = new FutureTask<>(() -> csound(plan, copy));
    Thread driver = new Thread(theirs, "csound");
    driver.start();
    try {
      Result ours = ours(plan, copy);
      Pair pair = new Pair(plan, theirs.get(), ours);
      if (!pair.holds()) {
        progress.accept(pair.flaw());
      }
      return pair;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      driver.interrupt();
    }
  }

  Result csoundAlone(Plan plan, String purpose) throws IOException {
    progress.accept(purpose);
    return csound(plan, orchestra.copyFor(plan));
  }

  Printout oursAlone(Plan plan, String purpose) throws IOException {
    progress.accept(purpose);
    return ours(plan, orchestra.copyFor(plan)).printout();
  }

  /** Whether the last copy made Csound sound as we do without probes, for so many frames. */
  boolean csoundCameToAgree(long frames) throws IOException {
    double tolerance = Math.pow(10, plain.test().toleranceDb() / 20);
    return agree(plain.ours(), theirSound, frames, tolerance);
  }

  private Result csound(Plan plan, String copy) throws IOException {
    Printout printout = new Printout(plan);
    Judge.Rendering made = sides.renderTheirs(copy, theirSound, printout, limit);
    Result result = judged(plan, printout, plain.reference(), theirSound, "Csound's");
    // A crash while it tidies up, with the sound written, does no harm.
    if (made.sound() == null && !result.holds()) {
      return new Result(printout, "Csound could not render the probed copy: " + made.failure());
    }
    return result;
  }

  private Result ours(Plan plan, String copy) throws IOException {
    Printout printout = new Printout(plan);
    Lines lines = new Lines(printout);
    Listener listener =
        new Listener() {
          @Override
          public void printed(String text) {
            lines.add(text);
          }

          @Override
          public void problem(Problem problem) {
            // A note that fails only here changes the sound, which is noticed.
          }
        };
    try {
      sides.renderOurs(sides.compile(copy, listener), ourSound, listener, limit);
    } catch (Refusal e) {
      return new Result(
          printout, "we could not render the probed copy: " + e.problems().get(0).message());
    } catch (Cancellation e) {
      return new Result(printout, "the probed copy took us too long; allow more with --timeout");
    }
    return judged(plan, printout, plain.ours(), ourSound, "our");
  }

  private Result judged(Plan plan, Printout printout, Path without, Path with, String whose)
      throws IOException {
    boolean same = agree(without, with, (plan.stop() - skipped) * setup.ksmps(), UNCHANGED);
    return new Result(
        printout, same ? "" : "the probes change " + whose + " sound, so they are not believed");
  }

  /** Whether the first frames are the same, to within a share of the piece's peak. */
  private boolean agree(Path one, Path other, long frames, double share) {
    try (SoundReader a = SoundReader.open(one);
        SoundReader b = SoundReader.open(other)) {
      int channels = a.format().channels();
      if (channels != b.format().channels()) {
        return false;
      }
      double[] x = new double[FRAMES_PER_READ * channels];
      double[] y = new double[x.length];
      // Csound may have another rate than ours.
      long length = (long) (frames * (a.format().sampleRate() / Math.rint(setup.sampleRate())));
      for (long left = length; left > 0; left -= FRAMES_PER_READ) {
        int wanted = (int) Math.min(left, FRAMES_PER_READ);
        int got = a.read(x, wanted);
        if (got != b.read(y, wanted)) {
          return false;
        }
        for (int i = 0; i < got * channels; i++) {
          if (Survey.distance(x[i], y[i]) > share * plain.test().peak()) {
            return false;
          }
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
