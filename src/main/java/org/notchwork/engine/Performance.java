package org.notchwork.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.score.ScoreEvent;
import org.notchwork.source.FileFinder;
import org.notchwork.source.Refusal;

/**
 * One run of a piece. Its output is a row of blocks, one per control period, and each block holds
 * ksmps samples of one channel after another, at the orchestra's 0dbfs.
 */
public final class Performance implements AutoCloseable {
  /** Enough for the deepest recursion of user-defined opcodes that is allowed. */
  public static final long STACK_BYTES = 32L << 20;

  /** Where the audio input comes from. */
  public interface Input {
    /** Fills one period's interleaved frames, at the orchestra's 0dbfs. */
    void read(double[] frames);
  }

  private final Setup setup;
  private final LinkedProgram program;
  private final Clock clock;
  private final Environment environment;
  private final Voices voices;
  private final ScorePlayer player;
  private final Channels channels;
  private final Crew crew;
  private final Span span;
  private final int blockLength;
  private @Nullable Note globalCode;
  private boolean over;

  public Performance(
      Setup setup,
      LinkedProgram program,
      List<ScoreEvent> score,
      TableStatements tables,
      FileFinder files,
      Listener listener,
      int threads) {
    this.setup = setup;
    this.program = program;
    clock = new Clock(setup);
    environment = new Environment(setup, files, new Reporter(listener, setup, clock));
    voices = new Voices(environment, clock);
    environment.attach(new Notes(environment, clock, voices, program.instruments()));
    player = new ScorePlayer(score, program, tables, environment, clock, voices);
    channels = environment.get(Channels.KEY);
    crew = new Crew(threads);
    span = new Span(setup, crew);
    blockLength = setup.ksmps() * setup.channels();
  }

  public Setup setup() {
    return setup;
  }

  public Environment environment() {
    return environment;
  }

  public Channels channels() {
    return channels;
  }

  /** The number of notes and events that have failed. */
  public int errors() {
    return environment.reporter().errors();
  }

  /** From any thread: queues events whose p2 counts from the next period. */
  public void send(List<ScoreEvent> events) {
    environment.notes().sendLines(events);
  }

  /** From any thread: makes {@link #render} throw {@link Cancellation}, now or when next called. */
  public void cancel() {
    environment.cancel();
  }

  /**
   * Renders up to {@code periods} blocks; none only at the end of the piece.
   *
   * @throws Refusal if the piece goes past a limit, needs what is not supported, or its global code
   *     fails
   */
  public int render(double[] bus, int periods, @Nullable Input input) {
    Arrays.fill(bus, 0, periods * blockLength, 0);
    int done = 0;
    try {
      environment.checkCancelled();
      channels.takeHostValues();
      if (globalCode == null) {
        runGlobalCode();
      }
      while (done < periods && !over) {
        environment.checkCancelled();
        if (!player.prepare()) {
          over = true;
        } else if (player.skipsPeriod()) {
          clock.tick();
        } else {
          done +=
              renderSpan(bus, done, (int) Math.min(periods - done, player.quietPeriods()), input);
        }
      }
      return done;
    } catch (StackOverflowError e) {
      throw fatal("user-defined opcodes call each other too deep for this thread's stack");
    } catch (OutOfMemoryError e) {
      throw fatal("the piece needs more memory than the Java heap's limit (-Xmx)");
    } catch (Refusal e) {
      over = true;
      throw e;
    } catch (Cancellation e) {
      if (done == 0) {
        throw e;
      }
      return done; // what was rendered is kept, and the next call throws
    }
  }

  private Refusal fatal(String cause) {
    over = true;
    environment.releaseReserve();
    return new Refusal(null, cause);
  }

  private void runGlobalCode() {
    Note code = program.globalCode().take(environment);
    globalCode = code;
    code.active = true;
    code.setRate(setup.ksmps(), setup.controlRate());
    try {
      code.initPass();
    } catch (Fault fault) {
      environment.reporter().fault(code, fault);
    }
  }

  /** Renders periods in which, unless a note intervenes, nothing starts or ends. */
  private int renderSpan(double[] bus, int first, int periods, @Nullable Input input) {
    span.begin(voices.active, clock.period() + 1, periods, bus, first * blockLength);
    long changes = environment.notes().changes();
    int done = 0;
    do {
      span.reach(done);
      if (input != null) {
        input.read(environment.input());
      }
      renderPeriod(bus, (first + done++) * blockLength);
    } while (done < periods && environment.notes().changes() == changes);
    player.pass(done - 1);
    span.end(voices, environment.reporter());
    return done;
  }

  private void renderPeriod(double[] bus, int position) {
    clock.tick();
    if (environment.outputBegun) {
      environment.outputBegun = false;
    }
    int layoutKsmps = span.localKsmps();
    for (Note note = span.firstInStep(voices.active); note != null; ) {
      Note following = note.next;
      try {
        note.perform(clock.period(), bus, position);
      } catch (Fault fault) {
        voices.abort(note, fault);
      } catch (NoteEnded ended) {
        environment.checkCancelled();
      }
      layoutKsmps = note.ksmps() == setup.ksmps() ? layoutKsmps : note.ksmps();
      // If a note turns the next one off, Csound loses its place and the rest miss this period.
      note = following != null && following.active ? following : null;
    }
    if (layoutKsmps != setup.ksmps() && setup.channels() > 1) {
      joinParts(bus, position, layoutKsmps);
    }
  }

  /** An instrument with its own ksmps has written a row of short blocks; this makes them one. */
  private void joinParts(double[] bus, int position, int local) {
    double[] parts = environment.scratchBlock();
    System.arraycopy(bus, position, parts, 0, blockLength);
    for (int from = 0; from < blockLength; from += local) {
      int part = from / local;
      int frame = part / setup.channels() * local;
      System.arraycopy(
          parts, from, bus, position + part % setup.channels() * setup.ksmps() + frame, local);
    }
  }

  @Override
  public void close() {
    over = true;
    crew.dismiss();
    environment.close();
  }
}
