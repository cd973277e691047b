package org.notchwork.engine;

import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.notchwork.score.ScoreEvent;

/** Starts, releases and ends notes, when and in the order that Csound does. */
final class Voices {
  final ActiveNotes active = new ActiveNotes();

  private final Environment environment;
  private final Setup setup;
  private final Clock clock;
  private final TreeSet<Note> ending = new TreeSet<>(new ByEnd());
  private @Nullable Note nextToEnd;
  private long endsScheduled;

  private static final class ByEnd implements Comparator<Note> {
    @Override
    public int compare(Note one, Note other) {
      int byTime = Double.compare(one.endTime, other.endTime);
      return byTime != 0 ? byTime : Long.compare(one.endRank, other.endRank);
    }
  }

  Voices(Environment environment, Clock clock) {
    this.environment = environment;
    this.setup = environment.setup();
    this.clock = clock;
  }

  /** The note with a set end that is over first, if there is one. */
  @Nullable Note nextToEnd() {
    return nextToEnd;
  }

  /** Starts a note, or ties it to a held one with the same p1. The times are in seconds. */
  void start(Instrument instrument, int number, ScoreEvent event, double p1, double p2, double p3) {
    Note held = instrument.heldNote(p1);
    Note note = held != null ? held : instrument.take(environment);
    note.load(event, p1);
    note.pField(2).set(clock.countsBeats() ? clock.seconds() - clock.sectionStart() : p2);
    note.pField(3).set(p3);
    note.tied = held != null;
    note.endTime = p3;
    note.extraPeriods = 0;
    note.releasing = false;
    note.silenced = false;
    note.lateStart = 0;
    note.earlyEnd = 0;
    try {
      if (held == null) {
        activate(note, number);
      }
      note.initPass();
    } catch (Fault fault) {
      environment.reporter().fault(note, fault);
      note.silenced = fault.kind() == Fault.Kind.SILENCES_NOTE;
      if (!note.silenced) {
        stopNow(note);
      }
    } catch (NoteEnded ended) {
      return;
    }
    if (note.pField(3).get() == 0) {
      stopNow(note);
    } else if (note.active) {
      placeEnd(note);
    }
  }

  private void activate(Note note, int number) {
    note.number = number;
    note.active = true;
    note.period = clock.period();
    note.setRate(setup.ksmps(), setup.controlRate());
    note.instrument.activeCount++;
    note.instrument.startedCount++;
    active.add(note);
    environment.reporter().noteStarted(note);
    environment.countInstance(1);
  }

  /** After the init pass, which may have changed p3, held the note or asked for extra time. */
  private void placeEnd(Note note) {
    unscheduleEnd(note);
    double start = note.pField(2).get();
    double duration = note.pField(3).get();
    boolean exactStart = setup.sampleAccurate() && !note.tied;
    boolean exactEnd = exactStart && duration > 0 && note.extraPeriods == 0;
    if (exactStart) {
      note.lateStart = Math.floorMod((long) (start * setup.sampleRate()), setup.ksmps());
    }
    if (exactEnd) {
      long samples = (long) (duration * setup.sampleRate()) + note.lateStart;
      note.earlyEnd = Math.floorMod(-samples, setup.ksmps());
    }
    if (!(duration > 0 && note.endTime > 0)) {
      note.instrument.hold(note);
      return;
    }
    start += clock.sectionStart();
    double periods = (start + duration) * setup.controlRate();
    periods = exactEnd ? Math.ceil(periods) : Math.floor(periods + 0.5);
    note.endTime = periods / setup.controlRate();
    note.endBeat = clock.beatAfter(start, duration);
    scheduleEnd(note);
    if (nextToEnd == note) {
      endThoseOver();
    }
  }

  void endThoseOver() {
    while (nextToEnd != null && clock.isOver(nextToEnd)) {
      expire(nextToEnd);
    }
  }

  /** Begins the release of a note that has one to come, and ends any other. */
  void expire(Note note) {
    unscheduleEnd(note);
    if (note.releasing || note.extraPeriods <= 0) {
      deactivate(note);
      return;
    }
    note.endTime =
        (clock.sample() + (double) note.ksmps() * note.extraPeriods) / setup.sampleRate();
    note.endBeat = clock.beatIn(note.extraPeriods);
    note.releasing = true;
    note.instrument.releasingCount++;
    scheduleEnd(note);
  }

  void release(Note note) {
    if (note.active && !note.releasing) {
      expire(note);
    }
  }

  void stopNow(Note note) {
    if (note.active) {
      unscheduleEnd(note);
      deactivate(note);
    }
  }

  void abort(Note note, Fault fault) {
    environment.reporter().fault(note, fault);
    stopNow(note);
  }

  void stopAllButHeld() {
    while (nextToEnd != null) {
      stopNow(nextToEnd);
    }
  }

  private void scheduleEnd(Note note) {
    note.endRank = ++endsScheduled;
    ending.add(note);
    nextToEnd = ending.first();
  }

  private void unscheduleEnd(Note note) {
    ending.remove(note);
    nextToEnd = ending.isEmpty() ? null : ending.first();
  }

  private void deactivate(Note note) {
    note.active = false;
    note.instrument.activeCount--;
    note.instrument.releasingCount -= note.releasing ? 1 : 0;
    active.remove(note);
    note.end();
    note.instrument.giveBack(note);
    environment.countInstance(-1);
    environment.reporter().noteEnded(note);
  }
}
