package org.notchwork.engine.parallel;

import java.util.BitSet;
import java.util.Objects;
import org.notchwork.engine.instance.Interruption;
import org.notchwork.engine.instance.NoteEnded;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.engine.instance.Voice;
import org.notchwork.engine.schedule.ScheduledNote;
import org.notchwork.engine.schedule.Scheduler;
import org.notchwork.unit.Fault;

/**
 * Performs the leads of a span's notes, in step and in Csound's order, before anything else of the
 * span. When one of them starts or stops a note, the span ends with that period.
 */
final class Leads {
  /** The numbers that the leads of one span may record, unless that leaves very few periods. */
  private static final int MOST_RECORDED = 1 << 19;

  private static final int LEAST_PERIODS = 16;

  private final Scheduler scheduler;
  private final NotesAhead notes;
  private final BitSet wasReleasing = new BitSet();
  private int[] leaders = {};
  private int count;
  private double[] record = {};
  private boolean cut;

  Leads(Scheduler scheduler, NotesAhead notes) {
    this.scheduler = scheduler;
    this.notes = notes;
  }

  /** Returns how many of the periods there is room to record. */
  int begin(int periods) {
    leaders = leaders.length < notes.size() ? new int[2 * notes.size()] : leaders;
    count = 0;
    cut = false;
    long width = 0;
    for (int i = notes.led().nextSetBit(0); i >= 0; i = notes.led().nextSetBit(i + 1)) {
      if (stripsOf(i).hasLead()) {
        leaders[count++] = i;
        width += stripsOf(i).recordWidth();
      }
    }
    int most =
        count == 0
            ? periods
            : (int) Math.min(periods, Math.max(LEAST_PERIODS, MOST_RECORDED / (width + 1)));
    record = record.length < width * most ? new double[(int) (2 * width * most)] : record;
    for (int i = 0, start = 0; i < count; i++) {
      stripsOf(leaders[i]).recordIn(record, start, most);
      start += stripsOf(leaders[i]).recordWidth() * most;
    }
    for (int i = 0; i < notes.sounding() && count > 0; i++) {
      wasReleasing.set(i, notes.get(i).isReleasing());
    }
    return most;
  }

  private StripCode stripsOf(int index) {
    return Objects.requireNonNull(notes.voice(index).strips(true));
  }

  boolean exist() {
    return count > 0;
  }

  /** Performs one period, and returns whether the span may go on. */
  boolean perform(long globalPeriod, int period) {
    long changes = scheduler.changes();
    for (int i = 0; i < count; i++) {
      int index = leaders[i];
      ScheduledNote note = notes.get(index);
      if (cut && !note.isActive()) {
        continue;
      }
      ScheduledNote following = note.next();
      long turnOffs = scheduler.turnOffs();
      int stop = lead(note, globalPeriod, period);
      if (stop != StripCode.WHOLE_BODY || turnOffs != scheduler.turnOffs()) {
        cut = true;
        // If a note turns the next one off, Csound loses its place and the rest miss this period.
        boolean lost = following != null && !following.isActive();
        interrupt(period, index, stop, lost);
        if (lost) {
          break;
        }
      }
    }
    return !cut && changes == scheduler.changes();
  }

  /** Returns the instruction at which the note ended, if it did. */
  private int lead(ScheduledNote note, long globalPeriod, int period) {
    Voice voice = note.voice();
    try {
      voice.lead(globalPeriod, period);
      return StripCode.WHOLE_BODY;
    } catch (Fault fault) {
      scheduler.abort(note, fault);
    } catch (NoteEnded ended) {
      voice.checkCancelled();
    }
    return voice.instruction;
  }

  /** Tells each note that has just changed how much of the period it still has. */
  private void interrupt(int period, int leader, int stop, boolean restMiss) {
    for (int i = 0; i < notes.sounding(); i++) {
      ScheduledNote note = notes.get(i);
      Voice voice = note.voice();
      boolean misses = i > leader && (restMiss || !note.isActive());
      if (misses || i == leader || !note.isActive() || note.isReleasing() != wasReleasing.get(i)) {
        Interruption earlier = voice.interruption();
        int released = i > leader ? -1 : i == leader ? voice.turnedOffAt() : StripCode.WHOLE_BODY;
        if (!note.isReleasing()) {
          released = StripCode.WHOLE_BODY;
        }
        int end = misses ? -1 : i == leader ? stop : StripCode.WHOLE_BODY;
        voice.interrupt(
            new Interruption(
                period,
                wasReleasing.get(i),
                earlier == null ? released : Math.min(released, earlier.released()),
                earlier == null ? end : Math.min(end, earlier.stop())));
      }
    }
  }
}
