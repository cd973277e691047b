package org.notchwork.opcode.event;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Instrument;
import org.notchwork.unit.TextOrNumber;

/** maxalloc, prealloc, mute, nstrstr and turnoff3, which concern an instrument as a whole. */
final class Instruments {
  private Instruments() {}

  static void limit(Call call) {
    Instrument instrument = call.notes().instrument((int) Events.p1(call, 0));
    if (instrument != null) {
      instrument.limitNotes((int) call.control(1).get());
    }
  }

  /** The instances of a user-defined opcode are made as they are needed. */
  static void prepare(Call call) {
    Instrument instrument =
        call.control(2).get() != 0 ? null : call.notes().instrument((int) Events.p1(call, 0));
    if (instrument != null) {
      instrument.prepareNotes((int) call.control(1).get());
    }
  }

  static void mute(Call call) {
    Instrument instrument = call.notes().instrument((int) Events.p1(call, 0));
    if (instrument != null) {
      instrument.setMuted(call.control(1).get() == 0);
    }
  }

  static List<Form> name() {
    return List.of(
        InitStep.form("SName <- iNumber", Instruments::name),
        PerformedEvents.always("SName <- kNumber", Instruments::name));
  }

  /** Empty for an instrument that has only a number. */
  private static void name(Call call) {
    int number = (int) call.control(0).get();
    Instrument instrument = call.notes().instrument(number);
    String label = instrument == null ? "" : instrument.label(number);
    call.textOut(0).set(label.isEmpty() || Character.isDigit(label.charAt(0)) ? "" : label);
  }

  static Form unschedule() {
    return PerformedEvents.always(
        "UInstrument",
        call -> {
          TextOrNumber instrument = call.textOrNumber(0);
          if (instrument.text() != null || instrument.number() > 0) {
            double p1 = Events.p1(call, 0);
            if (p1 == 0) {
              throw new Fault("there are no such notes to drop");
            }
            call.notes().unschedule(p1);
          }
        });
  }
}
