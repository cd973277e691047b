package org.notchwork.opcode.midi;

import java.util.List;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Note;
import org.notchwork.unit.value.Control;

/** cpsmidib, octmidib and pchmidib: the note's key, moved by its channel's bend. */
final class BentKey extends AnyRate {
  private static final double USUAL_RANGE = 2;

  private final Control askedRange = call.control("iSemitones=0");
  private final MidiState state = call.reads(MidiState.KEY);
  private final KeyScale scale;
  private double range;

  private BentKey(Call call, KeyScale scale) {
    super(call, "#Pitch");
    this.scale = scale;
  }

  static List<Form> forms(KeyScale scale) {
    return Form.atRates("ik", call -> new BentKey(call, scale));
  }

  @Override
  protected void start() {
    MidiChannel channel = state.channelOf(instance.note());
    double ownRange = channel == null ? USUAL_RANGE : channel.bendRange();
    range = askedRange.get() > 0 ? askedRange.get() : ownRange;
  }

  @Override
  protected double at(int sample) {
    Note note = instance.note();
    MidiChannel channel = state.channelOf(note);
    double bend = channel == null ? 0 : channel.bend();
    return scale.of(note.keystroke().key() + bend * range, instance.setup());
  }
}
