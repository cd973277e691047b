package org.notchwork.opcode.event;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Notes;

/** tempoval: the tempo of the -t flag, or 60. */
final class TempoValue extends AnyRate {

  private final Notes notes = call.notes();

  TempoValue(Call call) {
    super(call, "kTempo");
  }

  @Override
  protected double at(int sample) {
    return notes.tempo();
  }
}
