package org.notchwork.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Clock;
import org.notchwork.engine.context.Reporter;
import org.notchwork.engine.instance.NoteEnded;
import org.notchwork.engine.instance.Stage;
import org.notchwork.engine.instance.Voice;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Keystroke;
import org.notchwork.unit.Setup;

/** Starts, releases and ends notes, when and in the order that Csound does. */
final class Lifecycle {
  private final Stage stage;
  private final Setup setup;
  private final Clock clock;
  private final Reporter reporter;
  private final ActiveNotes active;
  private final List<Voice> ended = new ArrayList<>();
  private boolean holdsEnds;

  Lifecycle(Stage stage, ActiveNotes active) {
    this.stage = stage;
    this.active = active;
    setup = stage.commons().setup();
    clock = stage.commons().clock();
    reporter = stage.commons().reporter();
  }

  /** The note with a set end that is over first, if there is one. */
  @Nullable ScheduledNote nextToEnd() {
    return active.nextToEnd();
  }

  /** Runs only the init pass of code that is no note's. */
  void runOnce(NotePool code) {
    ScheduledNote note = code.take();
    code.sound(note);
    note.voice().begin(clock.period());
    try {
      note.voice().initPass();
    } catch (Fault fault) {
      note.voice().report(fault);
    }
  }

  /** Starts a note, or ties it to a held one with the same p1. The times are in seconds. */
  ScheduledNote start(NotePool instrument, ScoreEvent event, double p1, double p2, double p3) {
    ScheduledNote held = instrument.heldNote(p1);
    ScheduledNote note = held != null ? held : instrument.take();
    Voice voice = note.voice();
    note.load(event, p1, clock.countsBeats() ? clock.seconds() - clock.sectionStart() : p2, p3);
    if (!initialise(note)) {
      return note;
    }
    if (voice.pField(3).get() == 0) {
      stopNow(note);
    } else if (note.isActive()) {
      placeEnd(note);
    }
    return note;
  }

  /** Starts a note that is held until its MIDI key comes up. */
  ScheduledNote strike(
      NotePool instrument, int number, Keystroke key, ScoreEvent event, int[] fields) {
    ScheduledNote note = instrument.takeForKey();
    note.loadKeyed(number, key, event, fields);
    initialise(note);
    return note;
  }

  /** Runs the init pass of a note that has been loaded. Returns false if it has ended itself. */
  private boolean initialise(ScheduledNote note) {
    Voice voice = note.voice();
    try {
      if (!note.isTied()) {
        activate(note);
      }
      voice.initPass();
    } catch (Fault fault) {
      voice.report(fault);
      if (fault.kind() == Fault.Kind.SILENCES_NOTE) {
        voice.silence();
      } else {
        stopNow(note);
      }
    } catch (NoteEnded ended) {
      return false;
    }
    return true;
  }

  private void activate(ScheduledNote note) {
    note.pool().sound(note);
    note.voice().begin(clock.period());
    active.add(note);
    reporter.noteStarted(note);
    stage.countInstance(1);
  }

  /** After the init pass, which may have changed p3, held the note or asked for extra time. */
  private void placeEnd(ScheduledNote note) {
    active.forgetEnd(note);
    Voice voice = note.voice();
    double start = voice.pField(2).get();
    double duration = voice.pField(3).get();
    boolean exactStart = setup.sampleAccurate() && !note.isTied();
    boolean exactEnd = exactStart && duration > 0 && voice.extraPeriods() == 0;
    if (exactStart) {
      int late = Math.floorMod((long) (start * setup.sampleRate()), setup.ksmps());
      long samples = (long) (duration * setup.sampleRate()) + late;
      voice.trim(late, exactEnd ? Math.floorMod(-samples, setup.ksmps()) : 0);
    }
    if (!(duration > 0 && note.endTime() > 0)) {
      note.pool().hold(note);
      return;
    }
    start += clock.sectionStart();
    double periods = (start + duration) * setup.controlRate();
    periods = exactEnd ? Math.ceil(periods) : Math.floor(periods + 0.5);
    note.endAt(periods / setup.controlRate(), clock.beatAfter(start, duration));
    active.sortByEnd(note);
    if (active.nextToEnd() == note) {
      endThoseOver();
    }
  }

  void endThoseOver() {
    for (ScheduledNote note = active.nextToEnd();
        note != null && clock.hasReached(note.endTime(), note.endBeat());
        note = active.nextToEnd()) {
      expire(note);
    }
  }

  /** Begins the release of a note that has one to come, and ends any other. */
  private void expire(ScheduledNote note) {
    int extra = note.voice().extraPeriods();
    if (note.isReleasing() || extra <= 0) {
      stopNow(note);
      return;
    }
    double end = (clock.sample() + (double) note.voice().ksmps() * extra) / setup.sampleRate();
    note.endAt(end, clock.beatIn(extra));
    note.pool().release(note);
    active.sortByEnd(note);
  }

  void release(ScheduledNote note) {
    if (note.isActive() && !note.isReleasing()) {
      expire(note);
    }
  }

  void stopNow(ScheduledNote note) {
    if (note.isActive()) {
      active.remove(note);
      note.pool().giveBack(note);
      if (holdsEnds) {
        ended.add(note.voice());
      } else {
        note.voice().end();
      }
      stage.countInstance(-1);
      reporter.noteEnded(note);
    }
  }

  void holdEnds(boolean hold) {
    holdsEnds = hold;
    for (int i = 0; i < ended.size(); i++) {
      ended.get(i).end();
    }
    ended.clear();
  }

  void stopAllButHeld() {
    for (ScheduledNote note = active.nextToEnd(); note != null; note = active.nextToEnd()) {
      stopNow(note);
    }
  }
}
