package org.notchwork.engine.schedule;

import org.notchwork.engine.context.Clock;
import org.notchwork.engine.instance.Activation;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Notes;

/** The note of a subinstrument. It is in no list: its caller initialises, performs and ends it. */
final class InnerNote implements Notes.Inner {
  private static final int MAX_DEPTH = 500;

  private final Activation caller;
  private final Clock clock;
  private final ScheduledNote note;

  InnerNote(NotePool instrument, Activation caller) {
    this.caller = caller;
    clock = caller.stage().commons().clock();
    ScheduledNote outer = (ScheduledNote) caller.note();
    if (outer.depth() >= MAX_DEPTH) {
      throw Fault.limit("instruments may call each other at most " + MAX_DEPTH + " deep");
    }
    caller.checkCancelled();
    caller.stage().countInstance(1);
    note = instrument.take();
    instrument.sound(note);
    note.nestIn(outer);
    caller.atEnd(this::end);
  }

  @Override
  public void initialise(ScoreEvent event) {
    note.load(event, event.number(1), event.number(2), event.number(3));
    note.voice().initPassFor(caller, 0);
    // Quirk: a release that was counted in shorter periods comes back as that many long ones.
    caller.extendTo(note.voice().extraPeriods());
  }

  @Override
  public void perform(double[] block) {
    // Quirk: with a local ksmps its clock is a period ahead.
    int lead = note.voice().ksmps() == caller.ksmps() ? 0 : 1;
    note.voice().perform(clock.period() + lead, block, 0);
  }

  private void end() {
    note.nestIn(null);
    note.pool().giveBack(note);
    note.voice().end();
    caller.stage().countInstance(-1);
  }
}
