package org.notchwork.engine;

import java.util.List;
import org.notchwork.score.ScoreEvent;

/** Goes through the score, and the events that turn up on the way, one control period at a time. */
final class ScorePlayer {
  /** An orchestra that starts more than this without time passing is taken to be stuck. */
  static final int MAX_EVENTS_AT_ONCE = 1_000_000;

  private final List<ScoreEvent> score;
  private final LinkedProgram program;
  private final TableStatements tables;
  private final Environment environment;
  private final Clock clock;
  private final Voices voices;
  private final Notes notes;
  private int next;
  private boolean nextIsTimed;
  private long periodsToWait;
  private long periodsToSkip;

  ScorePlayer(
      List<ScoreEvent> score,
      LinkedProgram program,
      TableStatements tables,
      Environment environment,
      Clock clock,
      Voices voices) {
    this.score = score;
    this.program = program;
    this.tables = tables;
    this.environment = environment;
    this.clock = clock;
    this.voices = voices;
    this.notes = environment.notes();
  }

  /** Does all that is due before the next period. Returns false when the piece is over. */
  boolean prepare() {
    voices.endThoseOver();
    periodsToWait--;
    return (periodsToWait > 0 || playScore()) && (!notes.hasEvents() || playScheduled());
  }

  /** Counts periods that were rendered without {@link #prepare}, since nothing was due in them. */
  void pass(int periods) {
    periodsToWait -= periods;
  }

  /** Whether an a statement leaves the next period out. */
  boolean skipsPeriod() {
    if (periodsToSkip == 0) {
      return false;
    }
    periodsToSkip--;
    return true;
  }

  /** How many periods, from the one just prepared, will pass with no note starting or ending. */
  long quietPeriods() {
    long periods = periodsToWait;
    Note ending = voices.nextToEnd();
    if (ending != null) {
      periods = Math.min(periods, clock.periodsUntil(ending.endTime, ending.endBeat) - 1);
    }
    return Math.max(1, Math.min(periods, notes.periodsUntilNextEvent()));
  }

  private boolean playScore() {
    while (periodsToWait <= 0) {
      ScoreEvent event = score.get(next);
      if (event.kind() == ScoreEvent.Kind.END || event.kind() == ScoreEvent.Kind.END_OF_SECTION) {
        Note last = voices.nextToEnd();
        if (last != null) {
          // Csound waits for this time even if the note is turned off before it.
          periodsToWait = Math.max(1, clock.periodsUntil(last.endTime, last.endBeat));
        } else if (event.kind() == ScoreEvent.Kind.END) {
          return false;
        } else {
          next++;
          startSection();
        }
      } else if (nextIsTimed) {
        nextIsTimed = false;
        next++;
        boolean inBeats = clock.countsBeats() && event.beats() > 0;
        play(
            event,
            event.number(2),
            inBeats ? clock.secondsIn(event.beats()) : event.number(3),
            false);
      } else {
        nextIsTimed = true;
        periodsToWait =
            clock.periodsUntil(
                event.number(2) + clock.sectionStart(),
                event.startBeat() + clock.sectionStartBeat());
      }
    }
    return true;
  }

  private boolean playScheduled() {
    if (periodsToSkip == 0) {
      notes.admitLines();
    }
    for (int count = 0; notes.periodsUntilNextWaiting() <= 0; count++) {
      Notes.Waiting due = notes.waiting.remove();
      if (count == MAX_EVENTS_AT_ONCE) {
        String cause = "at most " + MAX_EVENTS_AT_ONCE + " events may start in one control period";
        environment.reporter().fault(due.event(), Fault.limit(cause));
      }
      ScoreEvent.Kind kind = due.event().kind();
      if (kind == ScoreEvent.Kind.END || kind == ScoreEvent.Kind.END_OF_SECTION) {
        voices.stopAllButHeld();
        if (kind == ScoreEvent.Kind.END) {
          return false;
        }
        startSection();
      } else {
        play(due.event(), due.start(), due.event().number(3), true);
      }
    }
    return true;
  }

  private void startSection() {
    notes.waiting.clear();
    clock.startSection();
    for (Instrument instrument : program.instruments()) {
      instrument.dropIdle();
    }
    for (OpcodePool pool : program.pools()) {
      pool.dropIdle();
    }
  }

  private void play(ScoreEvent event, double start, double duration, boolean scheduled) {
    environment.checkCancelled();
    try {
      switch (event.kind()) {
        case NOTE -> playNote(event, start, duration, scheduled);
        case TABLE -> {
          if (event.number(1) != 0) {
            tables.execute(event, environment);
          }
        }
        case ADVANCE -> {
          long periods = (long) (environment.setup().controlRate() * event.number(3) + 0.5);
          periodsToSkip = Math.max(periodsToSkip, periods);
        }
        default -> instrumentOf(event).muted = (short) event.number(3) == 0;
      }
    } catch (Fault fault) {
      environment.reporter().fault(event, fault);
    }
  }

  private void playNote(ScoreEvent event, double start, double duration, boolean scheduled) {
    Instrument instrument = instrumentOf(event);
    double p1 = notes.p1Of(event);
    // In the score itself Csound starts a note for "-Name" instead of ending one.
    if (p1 < 0 && (scheduled || event.text(1) == null)) {
      Note held = instrument.heldNote(-p1);
      if (held == null) {
        environment.reporter().warn(event, "no note with p1 " + -p1 + " is held");
      } else {
        voices.release(held);
      }
    } else if (periodsToSkip == 0 && !instrument.muted) {
      voices.start(instrument, (int) Math.abs(p1), event, p1, start, duration);
    }
  }

  private Instrument instrumentOf(ScoreEvent event) {
    Instrument instrument = notes.instrument((int) Math.abs(notes.p1Of(event)));
    if (instrument == null) {
      throw new Fault(notes.noSuchInstrument(event));
    }
    return instrument;
  }
}
