package org.notchwork.opcode.event;

import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Instrument;
import org.notchwork.unit.Notes;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;

/** active: the notes of an instrument. For instrument 0, all notes, and the global code as one. */
final class CountNotes extends AnyRate {

  private final TextOrNumber name =
      call.textOrNumber(call.outputType(0) == Type.INIT ? "TInstrument" : "UInstrument");
  private final Control everStarted = call.control("iEverStarted=0");
  private final Control withoutReleasing = call.control("iWithoutReleasing=0");
  private final Notes notes = call.notes();

  CountNotes(Call call) {
    super(call, "#Count");
  }

  @Override
  protected double at(int sample) {
    String text = name.text();
    int number = (int) (text == null ? name.number() : notes.numberOf(text));
    if (number == 0 && text == null) {
      int total = 1;
      for (Instrument instrument : notes.instruments()) {
        total += count(instrument);
      }
      return total;
    }
    Instrument instrument = notes.instrument(number);
    if (instrument == null) {
      return 0;
    }
    return count(instrument) - (withoutReleasing.get() == 0 ? 0 : instrument.releasingCount());
  }

  private int count(Instrument instrument) {
    return everStarted.get() == 0 ? instrument.activeCount() : instrument.startedCount();
  }
}
