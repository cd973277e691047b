package org.notchwork.opcode.midi;

import org.notchwork.format.midifile.Message;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** midiin: one message in each period, of those since init. With none, only the status is set. */
final class NextMessage extends Opcode {
  private final MidiState state;
  private final Control status;
  private final Control channel;
  private final Control first;
  private final Control second;
  private int place;

  private NextMessage(Call call) {
    super(call);
    state = call.readOnly(MidiState.KEY);
    status = call.controlOut(0);
    channel = call.controlOut(1);
    first = call.controlOut(2);
    second = call.controlOut(3);
  }

  static Form form() {
    return Form.of("kStatus, kChannel, kFirst, kSecond <-", NextMessage::new);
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
