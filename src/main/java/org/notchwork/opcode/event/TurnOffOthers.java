package org.notchwork.opcode.event;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Note;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Step;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;

/** turnoff2: ends all notes of an instrument, or its oldest or newest. */
final class TurnOffOthers extends Step {
  private static final int OLDEST = 1;
  private static final int NEWEST = 2;
  private static final int EXACT_P1 = 4;
  private static final int HELD_ONLY = 8;

  private final Notes notes = call.notes();
  private final TextOrNumber instrument;
  private final Control mode;
  private final Control release;

  TurnOffOthers(Call call, Passes passes) {
    super(call, passes);
    boolean atInit = passes == Passes.INIT;
    instrument = call.textOrNumber(atInit ? "TInstrument" : "UInstrument");
    mode = call.control(atInit ? "iMode=0" : "kMode");
    release = call.control(atInit ? "iRelease=0" : "kRelease");
  }

  @Override
  public void perform(int from, int to) {
    String name = instrument.text();
    double p1 = name == null ? instrument.number() : (int) notes.numberOf(name);
    if (name == null && p1 <= 0) {
      return;
    }
    int flags = (int) (mode.get() + 0.5);
    if (notes.instrument((int) p1) == null) {
      throw new Fault("there is no instrument " + (name == null ? (int) p1 : name));
    }
    if (flags < 0 || flags > 15 || (flags & (OLDEST | NEWEST)) == (OLDEST | NEWEST)) {
      throw new Fault("the mode is 0, 1 or 2, plus 4 or 8 or both, not " + flags);
    }
    turnOff(p1, flags, release.get() != 0);
    notes.leaveIfEnded(instance.note());
  }

  private void turnOff(double p1, int flags, boolean allowRelease) {
    Note chosen = null;
    Note next;
    for (Note note = notes.first(); note != null; note = next) {
      next = notes.after(note);
      if (note.number() != (int) p1
          || ((flags & HELD_ONLY) != 0 && !note.isHeld())
          || ((flags & EXACT_P1) != 0 && note.p1() != p1)
          || (allowRelease && note.isReleasing())) {
        continue;
      }
      if ((flags & (OLDEST | NEWEST)) == 0) {
        notes.turnOff(note, allowRelease);
      } else if (chosen == null || (flags & NEWEST) != 0) {
        chosen = note;
      }
    }
    if (chosen != null) {
      notes.turnOff(chosen, allowRelease);
    }
  }
}
