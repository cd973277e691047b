package org.notchwork.opcode.midi;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** miditempo and midifilestatus. */
final class FileFacts extends Step {
  private final MidiState state = call.reads(MidiState.KEY);
  private final Control out;
  private final boolean givesTempo;

  private FileFacts(Call call, Passes passes, boolean givesTempo) {
    super(call, passes);
    this.givesTempo = givesTempo;
    out = call.controlOut(givesTempo ? "kTempo" : "kPlaying");
  }

  static Form tempo() {
    return form(Passes.BOTH, (call, passes) -> new FileFacts(call, passes, true));
  }

  static Form status() {
    return form(Passes.PERFORMANCE, (call, passes) -> new FileFacts(call, passes, false));
  }

  @Override
  public void perform(int from, int to) {
    double tempo = state.fileTempo();
    out.set(!givesTempo ? Math.signum(tempo) : tempo > 0 ? tempo : scoreTempo());
  }

  /** Quirk: with no tempo flag, a beat counts as one sample. */
  private double scoreTempo() {
    double perMinute = 60 * instance.sampleRate();
    double asked = instance.setup().tempo();
    return asked > 0 ? perMinute / Math.max(1, (long) (perMinute / asked)) : perMinute;
  }
}
