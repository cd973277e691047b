package org.notchwork.opcode.event;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** tempo: changes the tempo at which the score's beats are read. */
final class Tempo extends Opcode {
  private final Control tempo = call.control("kTempo");
  private final Control firstTempo = call.control("iFirstTempo");
  private final Notes notes = call.notes();
  private double last;

  Tempo(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (!(firstTempo.get() > 0)) {
      throw new Fault("the first tempo must be above 0");
    }
    if (!(instance.setup().tempo() > 0)) {
      throw new Fault("the score is read in beats only with the -t flag");
    }
    last = firstTempo.get();
    notes.setTempo(last);
  }

  @Override
  public void perform(int from, int to) {
    if (tempo.get() != last) {
      last = tempo.get();
      notes.setTempo(last);
    }
  }
}
