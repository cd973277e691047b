package org.notchwork.engine.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Clock;
import org.notchwork.engine.context.Commons;
import org.notchwork.engine.instance.LinkedProgram;
import org.notchwork.lang.score.Score;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Refusal;
import org.notchwork.toolkit.gen.TableMaker;
import org.notchwork.unit.Fault;

/** Goes through the score, and the events that turn up on the way, one control period at a time. */
public final class ScorePlayer {
  /** An orchestra that starts more than this without time passing is taken to be stuck. */
  private static final int MAX_EVENTS_AT_ONCE = 1_000_000;

  private final List<ScoreEvent> score;
  private final LinkedProgram program;
  private final Commons commons;
  private final Clock clock;
  private final Instruments instruments;
  private final EventQueue queue;
  private final Lifecycle lifecycle;
  private int next;
  private boolean nextIsTimed;
  private long periodsToWait;
  private long periodsToSkip;
  private boolean initOnly;
  private @Nullable Refusal ofEndlessWait;

  ScorePlayer(
      List<ScoreEvent> score,
      LinkedProgram program,
      Commons commons,
      Instruments instruments,
      EventQueue queue,
      Lifecycle lifecycle) {
    this.score = score;
    this.program = program;
    this.commons = commons;
    this.instruments = instruments;
    this.queue = queue;
    this.lifecycle = lifecycle;
    clock = commons.clock();
  }

  /** Makes the tables with which the score opens, as the first {@link #prepare} otherwise would. */
  public void makeOpeningTables() {
    while (score.get(next).kind() == ScoreEvent.Kind.TABLE && score.get(next).number(2) == 0) {
      play(score.get(next++), 0, 0, null);
    }
  }

  /** Does all that is due before the next period. Returns false when the piece is over. */
  public boolean prepare() {
    lifecycle.endThoseOver();
    periodsToWait--;
    return (periodsToWait > 0 || playScore()) && (queue.isEmpty() || playScheduled());
  }

  /** Counts periods that were rendered without {@link #prepare}, since nothing was due in them. */
  public void pass(int periods) {
    periodsToWait -= periods;
  }

  /** From now on notes start and end as ever, but no period is performed. */
  public void performNothing() {
    initOnly = true;
  }

  public void refuseToWaitForEver(Refusal refusal) {
    ofEndlessWait = refusal;
  }

  boolean isSkipping() {
    return periodsToSkip > 0;
  }

  /** Whether the next period is left out, as an a statement asks. */
  public boolean skipsPeriod() {
    if (periodsToSkip == 0) {
      return initOnly;
    }
    periodsToSkip--;
    return true;
  }

  /** How many periods, from the one just prepared, will pass with no note starting or ending. */
  public long quietPeriods() {
    long periods = periodsToWait;
    ScheduledNote ending = lifecycle.nextToEnd();
    if (ending != null) {
      periods = Math.min(periods, clock.periodsUntil(ending.endTime(), ending.endBeat()) - 1);
    }
    return Math.max(1, Math.min(periods, queue.periodsUntilNext()));
  }

  private boolean playScore() {
    while (periodsToWait <= 0) {
      ScoreEvent event = score.get(next);
      if (event.kind() == ScoreEvent.Kind.END || event.kind() == ScoreEvent.Kind.END_OF_SECTION) {
        ScheduledNote last = lifecycle.nextToEnd();
        if (last != null) {
          // Csound waits for this time even if the note is turned off before it.
          periodsToWait = Math.max(1, clock.periodsUntil(last.endTime(), last.endBeat()));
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
            null);
      } else {
        nextIsTimed = true;
        periodsToWait =
            clock.periodsUntil(
                event.number(2) + clock.sectionStart(),
                event.startBeat() + clock.sectionStartBeat());
      }
    }
    if (ofEndlessWait != null && periodsToWait / commons.setup().controlRate() >= Score.ENDLESS) {
      throw ofEndlessWait;
    }
    return true;
  }

  private boolean playScheduled() {
    if (periodsToSkip == 0) {
      queue.admitLines();
    }
    int count = 0;
    for (EventQueue.Waiting due = queue.takeDue(); due != null; due = queue.takeDue()) {
      if (count++ == MAX_EVENTS_AT_ONCE) {
        String cause = "at most " + MAX_EVENTS_AT_ONCE + " events may start in one control period";
        commons.reporter().fault(due.event(), Fault.limit(cause));
      }
      ScoreEvent.Kind kind = due.event().kind();
      if (kind == ScoreEvent.Kind.END || kind == ScoreEvent.Kind.END_OF_SECTION) {
        lifecycle.stopAllButHeld();
        if (kind == ScoreEvent.Kind.END) {
          return false;
        }
        startSection();
      } else {
        play(due.event(), due.start(), due.event().number(3), due);
      }
    }
    return true;
  }

  private void startSection() {
    queue.dropWaiting();
    clock.startSection();
    for (NotePool instrument : instruments.all()) {
      instrument.dropIdle();
    }
    program.dropIdleOpcodes();
  }

  /** {@code queued} is null for an event of the score. */
  private void play(
      ScoreEvent event, double start, double duration, EventQueue.@Nullable Waiting queued) {
    commons.checkCancelled();
    try {
      switch (event.kind()) {
        case NOTE -> playNote(event, start, duration, queued);
        case TABLE -> {
          if (event.number(1) != 0) {
            commons.get(TableMaker.KEY).define(event);
          }
        }
        case ADVANCE -> {
          long periods = (long) (commons.setup().controlRate() * event.number(3) + 0.5);
          periodsToSkip = Math.max(periodsToSkip, periods);
        }
        default -> instruments.namedIn(event).setMuted((short) event.number(3) == 0);
      }
    } catch (Fault fault) {
      commons.reporter().fault(event, fault);
    }
  }

  /** Quirk: a named instrument takes an event's first string for its name, and so for its p1. */
  private double p1InNote(NotePool instrument, ScoreEvent event, double p1) {
    for (int field = 1; instrument.isNamed() && field <= event.count(); field++) {
      String text = event.text(field);
      if (text != null) {
        return field == 1 ? p1 : instruments.numberOf(text);
      }
    }
    return p1;
  }

  private void playNote(
      ScoreEvent event, double start, double duration, EventQueue.@Nullable Waiting queued) {
    NotePool instrument = instruments.namedIn(event);
    double p1 = instruments.p1Of(event);
    // In the score itself Csound starts a note for "-Name" instead of ending one.
    if (p1 < 0 && (queued != null || event.text(1) == null)) {
      ScheduledNote held = instrument.heldNote(-p1);
      if (held == null) {
        commons.reporter().warn(event, "no note with p1 " + -p1 + " is held");
      } else {
        lifecycle.release(held);
      }
    } else if (instrument.isFull()) {
      commons.reporter().warn(event, "the note is dropped, since as many sound as maxalloc allows");
    } else if (periodsToSkip == 0 && !instrument.isMuted()) {
      ScheduledNote note =
          lifecycle.start(instrument, event, p1InNote(instrument, event, p1), start, duration);
      if (queued != null && queued.onStart() != null && note.isActive()) {
        queued.onStart().accept(note);
      }
    }
  }
}
