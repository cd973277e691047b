package org.notchwork.opcode.event;

import org.notchwork.unit.Call;
import org.notchwork.unit.Instrument;
import org.notchwork.unit.Note;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * schedkwhen: a note on each trigger, no closer than some seconds, and no more than some at once.
 */
final class TriggeredNotes extends Opcode {

  private final Control trigger = call.control("kTrigger");
  private final Control spacing = call.control("kSpacing");
  private final Control most = call.control("kMost");
  private final int firstField = call.accept("UInstrument, kStart, kP...");
  private final Notes notes = call.notes();
  private int periodsToWait;
  private double lastSpacing;
  private int lastChangeInPeriods;

  TriggeredNotes(Call call) {
    super(call);
  }

  /** At the very start Csound fires at init too, so a steady trigger gives two notes there. */
  @Override
  public void init() {
    periodsToWait = 0;
    lastSpacing = spacing.get();
    if (notes.sample() == 0) {
      fire(0);
    } else if (instance.pField(3).get() == 0) {
      fire(-1);
    }
  }

  @Override
  public void perform(int from, int to) {
    fire(-1);
  }

  private void fire(int periodsFromNow) {
    periodsToWait -= periodsToWait > 0 ? 1 : 0;
    if (trigger.get() == 0) {
      return;
    }
    double seconds = spacing.get();
    int periods = (int) (seconds * instance.controlRate() + 0.5);
    if (seconds != lastSpacing) {
      // Quirk: the first change of the spacing counts from 0, and so lengthens the wait by it.
      periodsToWait = periods > 0 ? periodsToWait + periods - lastChangeInPeriods : 0;
      lastChangeInPeriods = periods > 0 ? periods : lastChangeInPeriods;
      lastSpacing = seconds;
    }
    double p1 = Events.p1(call, firstField);
    Instrument instrument = notes.instrument((int) Math.abs(p1));
    boolean tooSoon = seconds > 0 && periodsToWait > 0;
    if (instrument == null
        || (p1 > 0 && (tooSoon || (most.get() >= 1 && sounding((int) p1) >= (int) most.get())))) {
      return;
    }
    double[] fields = Events.fields(call, firstField, p1);
    fields[1] = Math.max(0, fields[1]);
    periodsToWait = seconds > 0 ? periods : 0;
    double period = notes.sample() / instance.setup().ksmps() + periodsFromNow;
    notes.scheduleFrom(period * instance.ksmps(), Events.note(fields));
  }

  private int sounding(int number) {
    int count = 0;
    for (Note note = notes.first(); note != null; note = notes.after(note)) {
      count += note.number() == number ? 1 : 0;
    }
    return count;
  }
}
