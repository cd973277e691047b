package org.notchwork.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Clock;
import org.notchwork.engine.context.Commons;
import org.notchwork.engine.instance.NoteEnded;
import org.notchwork.engine.instance.PerformanceEnded;
import org.notchwork.engine.instance.Voice;
import org.notchwork.engine.midi.MidiPlayer;
import org.notchwork.engine.parallel.Obstacle;
import org.notchwork.engine.parallel.Span;
import org.notchwork.engine.schedule.ScheduledNote;
import org.notchwork.engine.schedule.Scheduler;
import org.notchwork.engine.schedule.ScorePlayer;
import org.notchwork.toolkit.channel.AudioInput;
import org.notchwork.unit.Cancellation;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Setup;

/** Moves a performance on: what is due, then a span of periods, until the piece is over. */
final class PeriodLoop {
  /**
   * Whoever asks for less at a time may be playing live, and {@code prepare} has not warmed strips.
   */
  private static final int LEAST_FRAMES_FOR_STRIPS = 4096;

  /** So many periods in step without a change show that it is calm again. */
  private static final int CALM_PERIODS = 32;

  private final Setup setup;
  private final Commons commons;
  private final Clock clock;
  private final Scheduler scheduler;
  private final ScorePlayer player;
  private final MidiPlayer midi;
  private final Span span;
  private final int blockLength;
  private final double[] inputFrames;
  private double[] scratch = {};
  private @Nullable Attendant attendant;
  private boolean holdsInput;
  private long periodsSkipped;

  /** Whether notes have lately been starting or stopping others too often for a span to pay. */
  private boolean restless;

  private Obstacle obstacle = Obstacle.SHORT_SPANS;
  private int exitStatus;
  private boolean over;

  PeriodLoop(Commons commons, Scheduler scheduler, MidiPlayer midi, Span span) {
    this.commons = commons;
    this.scheduler = scheduler;
    this.midi = midi;
    this.span = span;
    setup = commons.setup();
    clock = commons.clock();
    player = scheduler.player();
    inputFrames = commons.get(AudioInput.KEY).frames();
    blockLength = setup.ksmps() * setup.channels();
  }

  void attend(Attendant someone) {
    attendant = someone;
  }

  /** No period follows. */
  void end(int status) {
    over = true;
    exitStatus = status;
  }

  long periodsSkipped() {
    return periodsSkipped;
  }

  Obstacle obstacle() {
    return obstacle;
  }

  int exitStatus() {
    return exitStatus;
  }

  /** Fills up to {@code periods} blocks, and says how many. */
  int render(double[] bus, int periods, @Nullable Input input) {
    Numbers.fill(bus, periods * blockLength, 0);
    boolean mayGoAhead = (long) (periods + 1) * setup.ksmps() > LEAST_FRAMES_FOR_STRIPS;
    int done = 0;
    try {
      while (done < periods && !over) {
        commons.checkCancelled();
        long free = attendant == null ? Long.MAX_VALUE : attendant.beforePeriod(clock.period());
        if (midi.hasEndedPerformance() || !player.prepare()) {
          over = true;
          break;
        }
        midi.play();
        if (player.skipsPeriod()) {
          periodsSkipped++;
          clock.tick();
        } else {
          long quiet = Math.min(free, Math.min(player.quietPeriods(), midi.quietPeriods()));
          int most = (int) Math.min(periods - done, quiet);
          done += renderSpan(bus, done, most, mayGoAhead, input);
        }
      }
    } catch (PerformanceEnded ended) {
      end(ended.status());
    } catch (Cancellation e) {
      if (done == 0) {
        throw e;
      }
      // What was rendered is kept, and the next call throws.
    }
    return done;
  }

  /** Renders periods in which, unless a note intervenes, nothing starts or ends. */
  private int renderSpan(
      double[] bus, int first, int periods, boolean mayGoAhead, @Nullable Input input) {
    int most = restless ? Math.min(periods, CALM_PERIODS) : periods;
    boolean tries = mayGoAhead && !restless && span.isWorthwhile(most);
    int ahead = tries ? span.choose(most, attendant != null) : 0;
    obstacle = tries ? span.obstacle() : Obstacle.SHORT_SPANS;
    int done =
        ahead > 0 ? renderAhead(bus, first, ahead, input) : renderInStep(bus, first, most, input);
    restless = done < most && !span.isWorthwhile(done);
    if (!over) {
      player.pass(done - 1);
    }
    return done;
  }

  private int renderAhead(double[] bus, int first, int most, @Nullable Input input) {
    scheduler.holdEnds(true);
    int periods = span.hasLeads() ? renderLeads(most, input) : most;
    boolean readsInput = !span.leadsTakeInput() && (input != null || holdsInput);
    span.begin(clock.period() + 1, periods, bus, first * blockLength);
    if (span.isAllAhead() && !readsInput && attendant == null && periods > 0) {
      span.finish();
      clock.tick(periods);
    } else {
      for (int period = 0; period < periods; period++) {
        if (readsInput) {
          read(input);
        }
        clock.tick();
        span.finishPeriod(period);
        endPeriod(bus, (first + period) * blockLength, span.localKsmps());
      }
    }
    if (span.hasLeads()) {
      clock.swapWithMark(); // a lead may have changed the tempo on the way
    }
    span.end();
    scheduler.holdEnds(false);
    return periods;
  }

  /** Returns how many periods the span has. */
  private int renderLeads(int most, @Nullable Input input) {
    boolean readsInput = span.leadsTakeInput();
    int done = 0;
    clock.mark();
    try {
      for (boolean goesOn = true; goesOn && done < most; done++) {
        if (readsInput) {
          read(input);
        }
        clock.tick();
        goesOn = span.lead(clock.period(), done);
      }
    } catch (PerformanceEnded ended) {
      end(ended.status());
    }
    clock.swapWithMark();
    return done;
  }

  private int renderInStep(double[] bus, int first, int periods, @Nullable Input input) {
    long changes = scheduler.changes();
    int done = 0;
    do {
      read(input);
      try {
        renderPeriod(bus, (first + done++) * blockLength);
      } catch (PerformanceEnded ended) {
        end(ended.status());
        return done - 1;
      }
    } while (done < periods && scheduler.changes() == changes);
    return done;
  }

  private void read(@Nullable Input input) {
    if (input != null) {
      input.read(inputFrames);
      holdsInput = true;
    } else if (holdsInput) {
      Arrays.fill(inputFrames, 0);
      holdsInput = false;
    }
  }

  private void renderPeriod(double[] bus, int position) {
    clock.tick();
    int layoutKsmps = setup.ksmps();
    for (ScheduledNote note = scheduler.first(); note != null; ) {
      ScheduledNote following = note.next();
      Voice voice = note.voice();
      try {
        voice.perform(clock.period(), bus, position);
      } catch (Fault fault) {
        scheduler.abort(note, fault);
      } catch (NoteEnded ended) {
        commons.checkCancelled();
      }
      layoutKsmps = voice.ksmps() == setup.ksmps() ? layoutKsmps : voice.ksmps();
      // If a note turns the next one off, Csound loses its place and the rest miss this period.
      note = following != null && following.isActive() ? following : null;
    }
    endPeriod(bus, position, layoutKsmps);
  }

  private void endPeriod(double[] bus, int position, int layoutKsmps) {
    if (layoutKsmps != setup.ksmps() && setup.channels() > 1) {
      joinParts(bus, position, layoutKsmps);
    }
    if (attendant != null) {
      attendant.afterPeriod(inputFrames, bus, position);
    }
  }

  /** An instrument with its own ksmps has written a row of short blocks; this makes them one. */
  private void joinParts(double[] bus, int position, int local) {
    if (scratch.length == 0) {
      scratch = new double[blockLength];
    }
    System.arraycopy(bus, position, scratch, 0, blockLength);
    for (int from = 0; from < blockLength; from += local) {
      int part = from / local;
      int frame = part / setup.channels() * local;
      System.arraycopy(
          scratch, from, bus, position + part % setup.channels() * setup.ksmps() + frame, local);
    }
  }
}
