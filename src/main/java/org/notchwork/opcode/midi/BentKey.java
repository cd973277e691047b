package org.notchwork.opcode.midi;

import java.util.List;
import java.util.function.Function;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Note;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** cpsmidib, octmidib and pchmidib: the note's key, moved by its channel's bend. */
final class BentKey extends AnyRate {
  private static final double USUAL_RANGE = 2;

  private final MidiState state;
  private final KeyScale scale;
  private final Control askedRange;
  private double range;

  private BentKey(Call call, KeyScale scale) {
    super(call);
    this.scale = scale;
    state = call.reads(MidiState.KEY);
    askedRange = call.control(0);
  }

  static List<Form> forms(KeyScale scale) {
    Function<Call, Opcode> factory = call -> new BentKey(call, scale);
    return List.of(
        Form.initOnly("iPitch <- iSemitones=0", factory),
        Form.of("kPitch <- iSemitones=0", factory));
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
