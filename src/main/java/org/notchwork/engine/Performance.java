package org.notchwork.engine;

import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Commons;
import org.notchwork.engine.context.Listener;
import org.notchwork.engine.context.Watchdog;
import org.notchwork.engine.instance.LinkedProgram;
import org.notchwork.engine.instance.PerformanceEnded;
import org.notchwork.engine.midi.MidiPlayer;
import org.notchwork.engine.midi.MidiSetup;
import org.notchwork.engine.parallel.Obstacle;
import org.notchwork.engine.parallel.Span;
import org.notchwork.engine.schedule.Scheduler;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Refusal;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.unit.Cancellation;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Setup;

/**
 * One run of a piece. Its output is a row of blocks, one per control period, and each block holds
 * ksmps samples of one channel after another, at the orchestra's 0dbfs.
 */
public final class Performance implements AutoCloseable {
  private static final int RESERVE_BYTES = 1 << 19;

  private final Commons commons;

  private final Scheduler scheduler;

  private final MidiPlayer midi;
  private final Channels channels;
  private final Span span;
  private final PeriodLoop loop;

  /** Held by whoever is touching the state. It is fair, so that a long render lets a host in. */
  private final ReentrantLock turn = new ReentrantLock(true);

  /** Let go of when the heap is full, so that there is memory to say so. */
  private byte[] reserve = new byte[RESERVE_BYTES];

  private boolean begun;

  public Performance(
      Setup setup,
      LinkedProgram program,
      List<ScoreEvent> score,
      MidiSetup midiSetup,
      FileFinder files,
      Listener listener,
      int threads) {

    commons = new Commons(setup, files, listener);

    scheduler = new Scheduler(commons, program, score);

    midi = new MidiPlayer(midiSetup, commons, scheduler, program);
    channels = commons.get(Channels.KEY);

    span = new Span(setup, scheduler, threads);
    loop = new PeriodLoop(commons, scheduler, midi, span);
  }

  public Setup setup() {
    return commons.setup();
  }

  public Environment environment() {
    return commons;
  }

  public Watchdog watchdog() {
    return commons.watchdog();
  }

  public Channels channels() {
    return channels;
  }

  /** The number of notes and events that have failed. */
  public int errors() {
    return commons.reporter().errors();
  }

  /** From any thread: queues events whose p2 counts from the next period. */
  public void send(List<ScoreEvent> events) {
    scheduler.send(events);
  }

  /** From any thread: see {@link MidiPlayer#send}. */
  public void sendMidi(int status, int data1, int data2) {
    midi.send(status, data1, data2);
  }

  /** Before the first block. */
  public void attend(Attendant someone) {
    loop.attend(someone);
  }

  /** Before the first block: the notes will run only their init passes, and give no blocks. */
  public void runInitPassesOnly() {
    scheduler.player().performNothing();
  }

  /** Has {@link #render} throw this if the score comes to wait for a time that never comes. */
  public void refuseToWaitForEver(Refusal refusal) {
    scheduler.player().refuseToWaitForEver(refusal);
  }

  /** From any thread: makes {@link #render} throw {@link Cancellation}, now or when next called. */
  public void cancel() {
    commons.watchdog().cancel();
  }

  /**
   * Renders up to {@code periods} blocks; none only at the end of the piece.
   *
   * @throws Refusal if the piece goes past a limit, needs what is not supported, or its global code
   *     fails
   */
  public int render(double[] bus, int periods, @Nullable Input input) {

    turn.lock();
    try {
      begin();
      channels.takeHostValues();
      return loop.render(bus, periods, input);
    } catch (Refusal | StackOverflowError | OutOfMemoryError e) {
      throw fatal(e);
    } finally {
      turn.unlock();
    }
  }

  /** From any thread: does some work between two calls of {@link #render}, and after the header. */
  public <T> T between(Supplier<T> work) {
    turn.lock();
    try {
      begin();
      return work.get();
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw fatal(e);
    } finally {
      turn.unlock();
    }
  }

  private void begin() {
    commons.checkCancelled();
    if (!begun) {
      begun = true;
      try {
        scheduler.runGlobalCode();
        scheduler.player().makeOpeningTables();
      } catch (PerformanceEnded ended) {
        loop.end(ended.status());
      } catch (RuntimeException e) {
        loop.end(0);
        throw e;
      }
    }
  }

  /** From any thread: takes in more orchestra between two calls of {@link #render}. */
  public void revise(LinkedProgram.Revision revision) {
    between(
        () -> {
          try {
            scheduler.revise(revision);
          } catch (PerformanceEnded ended) {
            loop.end(ended.status());
          }
          return true;
        });
  }

  /** By how much the clock is ahead of the output, through a statements. */
  public double secondsSkipped() {
    return loop.periodsSkipped() / setup().controlRate();
  }

  /** For a profiler: why the notes that are now in step are so. */
  public Obstacle obstacle() {
    return loop.obstacle();
  }

  /** What exitnow asked for; 0 if it has not run. */
  public int exitStatus() {
    return loop.exitStatus();
  }

  private Refusal fatal(Throwable failure) {
    loop.end(0);
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    reserve = new byte[0];
    commons.dropState();
    return new Refusal(
        null,
        failure instanceof StackOverflowError
            ? "user-defined opcodes call each other too deep for this thread's stack"
            : "the piece needs more memory than the Java heap's limit (-Xmx)");
  }

  /** From any thread: cancels whatever is running, and waits for it to leave. */
  @Override
  public void close() {
    cancel();
    turn.lock();
    try {
      span.close();
      commons.close();
    } finally {
      turn.unlock();
    }
  }
}
