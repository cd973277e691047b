package org.notchwork.opcode.event;

import org.notchwork.unit.Call;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Opcode;

/** turnoff: ends this note, after its release if it has one. */
final class TurnOff extends Opcode {
  private final Notes notes = call.notes();

  TurnOff(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    notes.turnOff(instance.note(), true);
    notes.leaveIfEnded(instance.note());
  }
}
