package org.notchwork.opcode.event;

import org.notchwork.engine.Call;
import org.notchwork.engine.Notes;
import org.notchwork.opcode.AnyRate;

/** tempoval: the tempo of the -t flag, or 60. */
final class TempoValue extends AnyRate {
  private final Notes notes;

  TempoValue(Call call) {
    super(call);
    notes = call.notes();
  }

  @Override
  protected double at(int sample) {
    return notes.tempo();
  }
}
