package org.notchwork.engine.parallel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.notchwork.engine.instance.Blueprint;
import org.notchwork.engine.instance.Bus;
import org.notchwork.engine.instance.BusUse;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.engine.instance.Usage;
import org.notchwork.engine.instance.Voice;
import org.notchwork.engine.schedule.ScheduledNote;
import org.notchwork.engine.schedule.Scheduler;

/**
 * Chooses the notes that a span renders ahead of the clock, each over many periods before the next.
 *
 * <p>That order sounds the same as Csound's unless two notes share something that one of them
 * writes. Such a note goes ahead if its lead takes all that sharing on. The first that cannot stays
 * in step, with all later ones, and with all that share anything with those.
 */
final class NotesAhead {
  private final Scheduler scheduler;
  private final List<ScheduledNote> notes = new ArrayList<>();
  private final BitSet led = new BitSet();
  private final List<Bus> buses = new ArrayList<>();
  private final List<Bus> busesAhead = new ArrayList<>();
  private final Usage all = new Usage();
  private final Usage inStep = new Usage();
  private final BitSet contested = new BitSet();
  private final BitSet again = new BitSet();
  private int ahead;
  private Obstacle obstacle = Obstacle.SHORT_SPANS;

  NotesAhead(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /**
   * @param attended whether someone hears each period and sets channels, so that nothing can lead
   */
  void choose(boolean attended) {
    survey();
    if (attended) {
      contested.set(Usage.CHANNELS);
    }
    ahead = 0;
    obstacle = Obstacle.REACHES_INTO_OTHERS;
    while (!all.touches(Usage.ANYTHING) && ahead < notes.size() && mayGoAhead(ahead, !attended)) {
      ahead++;
    }
    inStep.clear();
    for (int i = notes.size() - 1, counted = notes.size(); i >= 0; i--) {
      if (i >= ahead || inStep.touches(Usage.NOTES) || usageOf(i).conflictsWith(inStep)) {
        ahead = Math.min(ahead, i);
        while (counted > i) {
          inStep.add(usageOf(--counted));
        }
      }
    }
    led.clear(ahead, notes.size());
    busesAhead.clear();
    for (int i = 0; i < ahead; i++) {
      for (Bus bus : voice(i).blueprint().buses()) {
        if (!busesAhead.contains(bus)) {
          busesAhead.add(bus);
        }
      }
    }
  }

  private void survey() {
    notes.clear();
    led.clear();
    all.clear();
    contested.clear();
    for (Bus bus : buses) {
      bus.forget();
    }
    buses.clear();
    for (ScheduledNote note = scheduler.first(); note != null; note = note.next()) {
      notes.add(note);
      Blueprint code = note.voice().blueprint();
      again.clear();
      again.or(code.usage().touched());
      again.and(all.touched());
      contested.or(again);
      all.add(code.usage());
      for (int i = 0; i < code.buses().length; i++) {
        BusUse use = note.voice().busUses()[i];
        if (code.buses()[i].expect(note.voice().isSilenced() ? use.perhaps() : use)) {
          buses.add(code.buses()[i]);
        }
      }
    }
    contested.and(all.written());
    contested.set(Usage.ENGINE_THREAD);
  }

  private boolean mayGoAhead(int index, boolean mayLead) {
    Voice voice = voice(index);
    Blueprint code = voice.blueprint();
    for (Bus bus : code.buses()) {
      if (!bus.flowsForward()) {
        obstacle = Obstacle.SIGNAL_CARRIES_OVER;
        return false;
      }
    }
    if (!code.usage().touched().intersects(contested)) {
      return true;
    }
    StripCode strips = mayLead && !voice.isSilenced() ? voice.strips(true) : null;
    led.set(index);
    obstacle = contested.get(Usage.TABLES) ? Obstacle.TABLE_WRITES : Obstacle.CANNOT_LEAD;
    return strips != null && !strips.restUsage().touched().intersects(contested);
  }

  private Usage usageOf(int index) {
    return voice(index).blueprint().usage();
  }

  /** The number of notes that go ahead, which are the first. */
  int size() {
    return ahead;
  }

  /** Why the others do not. */
  Obstacle obstacle() {
    return obstacle;
  }

  int sounding() {
    return notes.size();
  }

  ScheduledNote get(int index) {
    return notes.get(index);
  }

  Voice voice(int index) {
    return notes.get(index).voice();
  }

  /** The notes that have a lead. */
  BitSet led() {
    return led;
  }

  /** Whether a lead reads the audio input. */
  boolean leadsTakeInput() {
    return all.touches(Usage.AUDIO_INPUT) && !inStep.touches(Usage.AUDIO_INPUT);
  }

  /** The global signals that the notes ahead touch. */
  List<Bus> buses() {
    return busesAhead;
  }
}
