package org.notchwork.opcode.midi;

import org.notchwork.format.midifile.Message;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** midiin: one message in each period, of those since init. With none, only the status is set. */
final class NextMessage extends Opcode {
  private final Control status = call.controlOut("kStatus");
  private final Control channel = call.controlOut("kChannel");
  private final Control first = call.controlOut("kFirst");
  private final Control second = call.controlOut("kSecond");
  private final MidiState state = call.reads(MidiState.KEY);
  private int place;

  NextMessage(Call call) {
    super(call);
  }

  @Override
  public void init() {
    place = state.logEnd();
  }

  @Override
  public void perform(int from, int to) {
    if (place == state.logEnd()) {
      status.set(0);
      return;
    }
    int message = state.logged(place);
    place = MidiState.after(place);
    status.set(Message.kind(message));
    channel.set(Message.channel(message) + 1);
    first.set(Message.first(message));
    second.set(Message.second(message));
  }
}
