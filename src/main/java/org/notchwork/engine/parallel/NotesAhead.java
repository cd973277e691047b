package org.notchwork.engine.parallel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Send;
import org.notchwork.engine.instance.Voice;
import org.notchwork.engine.schedule.ScheduledNote;
import org.notchwork.engine.schedule.Scheduler;
import org.notchwork.unit.Reach;

/**
 * The notes that a span renders ahead of the clock: the first in Csound's order, as far as they
 * touch nothing but themselves, the output, sends, and global signals that they have to themselves.
 */
final class NotesAhead {
  private final Scheduler scheduler;
  private final List<ScheduledNote> notes = new ArrayList<>();
  private final List<Send> sends = new ArrayList<>();
  private int sounding;

  NotesAhead(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Chooses anew, and gives their sends room for some periods. */
  void choose(int periods) {
    notes.clear();
    sends.clear();
    sounding = 0;
    for (ScheduledNote note = scheduler.first(); note != null; note = note.next(), sounding++) {
      if (note.voice().reach() == Reach.EXCLUSIVE) {
        return;
      }
    }
    for (ScheduledNote note = scheduler.first();
        note != null && mayGoAhead(note);
        note = note.next()) {
      notes.add(note);
      for (Send send : note.voice().sends()) {
        if (!sends.contains(send)) {
          sends.add(send);
          send.makeRoom(periods);
        }
      }
      for (Send owned : note.voice().returns()) {
        sends.remove(owned);
        owned.makeRoom(periods);
      }
    }
  }

  /** One that reads a global signal needs it to itself, apart from the earlier notes' sends. */
  private boolean mayGoAhead(ScheduledNote note) {
    Send[] wanted = note.voice().returns();
    boolean later = false;
    for (ScheduledNote other = scheduler.first();
        other != null && wanted.length > 0;
        other = other.next()) {
      Voice voice = other.voice();
      if (other == note) {
        later = true;
      } else if (voice.reach() == Reach.SHARED
          || overlap(wanted, voice.returns())
          || (later && overlap(wanted, voice.sends()))) {
        return false;
      }
    }
    return note.voice().reach() != Reach.SHARED;
  }

  private static boolean overlap(Send[] some, Send[] others) {
    for (Send one : some) {
      for (Send other : others) {
        if (one == other) {
          return true;
        }
      }
    }
    return false;
  }

  int size() {
    return notes.size();
  }

  ScheduledNote get(int index) {
    return notes.get(index);
  }

  /** Whether another thread could work on them while some other note is performed. */
  boolean canBeShared() {
    return !notes.isEmpty() && sounding > 1;
  }

  /** The first of the notes that are performed period by period. */
  @Nullable ScheduledNote firstInStep() {
    return notes.isEmpty() ? scheduler.first() : notes.get(notes.size() - 1).next();
  }

  /** Whether there are sends that no note ahead owns, which wait for {@link #deliver}. */
  boolean hasSends() {
    return !sends.isEmpty();
  }

  void deliver(int period) {
    for (int i = 0; i < sends.size(); i++) {
      sends.get(i).deliver(period);
    }
  }
}
