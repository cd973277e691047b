package org.notchwork.opcode.midi;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.format.midifile.Message;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** massign, pgmassign, ctrlinit and the initc opcodes, which set channels up at init. */
final class Assignments {
  private Assignments() {}

  static Form instrument() {
    return InitStep.form("iChannel, TInstrument, iReset=1", Assignments::instrument);
  }

  private static void instrument(Call call) {
    Notes notes = call.notesAtInit();
    String name = call.textOrNumber(1).text();
    int number = Numbers.truncate(name == null ? call.control(1).get() : notes.numberOf(name));
    if ((name != null || number > 0) && notes.instrument(number) == null) {
      throw new Fault("there is no instrument " + (name == null ? number : "'" + name + "'"));
    }
    for (MidiChannel channel : oneOrAll(call, Math.max(0, call.control(0).get()))) {
      channel.assign(number, notes);
      if (call.control(2).get() != 0) {
        channel.reset();
      }
    }
  }

  static Form program() {
    return InitStep.form("iProgram, TInstrument, iChannel=0", Assignments::program);
  }

  private static void program(Call call) {
    String name = call.textOrNumber(1).text();
    int number = name == null ? Numbers.truncate(call.control(1).get() + 0.5) : 0;
    if (name != null) {
      // Quirk: Csound finds no instrument by its name here.
      call.instance()
          .warn("as in Csound, a name turns the program off; write nstrnum(\"" + name + "\")");
    }
    double program = call.control(0).get();
    if (!(program < Message.VALUES + 0.5)) {
      throw new Fault("a program is from 1 to 128, or 0 for all, not " + Numbers.round(program));
    }
    for (MidiChannel channel : oneOrAll(call, call.control(2).get())) {
      for (int i = 0; i < Message.VALUES; i++) {
        if (program < 0.5 || i == (int) (program - 0.5)) {
          channel.assignProgram(i, number);
        }
      }
    }
  }

  /** Channel 0 stands for all. */
  private static List<MidiChannel> oneOrAll(Call call, double number) {
    MidiState state = call.atInit(MidiState.KEY);
    int whole = Numbers.truncate(number + 0.5);
    if (whole != 0) {
      return List.of(state.channel(Ranges.channel(whole)));
    }
    List<MidiChannel> all = new ArrayList<>();
    for (int i = 0; i < Message.CHANNELS; i++) {
      all.add(state.channel(i));
    }
    return all;
  }

  static Form controllers() {
    return InitStep.form("TChannel, iControllerAndValue...", Assignments::controllers);
  }

  /** Quirk: an instrument's name stands for the channel after the one with its number. */
  private static void controllers(Call call) {
    String name = call.textOrNumber(0).text();
    double number = name == null ? call.control(0).get() - 0.5 : call.notesAtInit().numberOf(name);
    MidiChannel channel =
        call.atInit(MidiState.KEY).channel(Ranges.channel(Numbers.truncate(number) + 1.0));
    if (call.inputCount() % 2 == 0) {
      throw new Fault("each controller needs a value");
    }
    for (int i = 1; i < call.inputCount(); i += 2) {
      channel.setController(Ranges.controller(call.control(i)), within(call.control(i + 1), 127));
    }
  }

  static Form share(int digits) {
    return InitStep.form(
        "iChannel, " + Controller.digitNames(digits) + ", iShare", call -> share(call, digits));
  }

  /** Quirk: initc7 adds a half in order to round, and then does not round. */
  private static void share(Call call, int digits) {
    double steps = within(call.control(digits + 1), 1) * ((1 << 7 * digits) - 1);
    MidiChannel channel = call.atInit(MidiState.KEY).channel(Ranges.channel(call.control(0).get()));
    for (int i = 1; i <= digits; i++) {
      int digit = Numbers.round(steps) >> 7 * (digits - i) & 0x7F;
      channel.setController(Ranges.controller(call.control(i)), digits == 1 ? steps + 0.5 : digit);
    }
  }

  private static double within(Control value, int most) {
    if (value.get() < 0 || value.get() > most) {
      throw new Fault("the value must be from 0 to " + most + ", not " + value.get());
    }
    return value.get();
  }
}
