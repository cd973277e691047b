package org.notchwork.opcode.midi;

import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Instance;
import org.notchwork.unit.Keystroke;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * The opcodes that let one instrument serve both the score and MIDI. In a note that a key started
 * they overwrite their arguments, at init and in every period. In any other they do nothing.
 */
final class Overwrite extends Opcode {
  /** What one opcode writes. */
  private interface Writing {
    void write(Control[] arguments, MidiChannel channel, Instance instance);
  }

  private final MidiState state;
  private final Control[] arguments;
  private final Writing writing;

  private Overwrite(Call call, String parameters, Writing writing) {
    super(call);
    this.writing = writing;
    arguments = call.controls(parameters);
    call.changesInputs();
    // Other notes take a global i variable to stand still while they perform.
    boolean global = false;
    for (int i = 0; i < arguments.length; i++) {
      global |= call.inputIsGlobal(i);
    }
    state = global ? call.writes(MidiState.KEY) : call.reads(MidiState.KEY);
  }

  static Form key(KeyScale scale) {
    return form(
        "kKey, kVelocity",
        (arguments, channel, instance) -> {
          Keystroke stroke = instance.note().keystroke();
          arguments[0].set(scale.of(stroke.key(), instance.setup()));
          arguments[1].set(stroke.velocity());
        });
  }

  static Form withDefault() {
    return form(
        "kDefault, kValue", (arguments, channel, instance) -> arguments[1].set(arguments[0].get()));
  }

  static Form program() {
    return form("kProgram", (arguments, channel, instance) -> arguments[0].set(channel.program()));
  }

  /** Quirk: the bend, which is at most 1, is divided by 127 like the rest. */
  static Form value(Source source) {
    int target = source == Source.CONTROLLER ? 1 : 0;
    String which = source.isNumbered() ? "kValue, kKey" : "kValue";
    return form(
        (target == 1 ? "kController, kValue" : which) + ", iLow=0, iHigh=127",
        (arguments, channel, instance) -> {
          int number = source.isNumbered() ? Ranges.controller(arguments[1 - target]) : 0;
          double low = arguments[arguments.length - 2].get();
          double slope = (arguments[arguments.length - 1].get() - low) * Ranges.PER_STEP;
          arguments[target].set(low + source.read(channel, number) * slope);
        });
  }

  private static Form form(String parameters, Writing writing) {
    return Form.of(call -> new Overwrite(call, parameters, writing));
  }

  @Override
  public void init() {
    perform(0, 0);
  }

  @Override
  public void perform(int from, int to) {
    MidiChannel channel = state.channelOf(instance.note());
    if (channel != null) {
      writing.write(arguments, channel, instance);
    }
  }
}
