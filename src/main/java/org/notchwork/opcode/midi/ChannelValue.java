package org.notchwork.opcode.midi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/**
 * midictrl, chanctrl, polyaft, aftouch and pchbend: low + value·(high - low), where the value is a
 * share of 127, or the bend. A note that no key started reads 0 for its own channel.
 */
final class ChannelValue extends AnyRate {
  private final MidiState state;
  private final Source source;
  private final Control[] inputs;
  private final boolean namesChannel;
  private @Nullable MidiChannel channel;
  private int number;
  private double low;
  private double slope;

  private ChannelValue(Call call, Source source) {
    super(call);
    this.source = source;
    state = call.reads(MidiState.KEY);
    inputs = call.controls(0);
    namesChannel = inputs.length == 4;
  }

  static List<Form> forms(Source source, String inputs) {
    return List.of(
        Form.initOnly("iValue <- " + inputs, call -> new ChannelValue(call, source)),
        performed(source, inputs));
  }

  static Form performed(Source source, String inputs) {
    return Form.of("kValue <- " + inputs, call -> new ChannelValue(call, source));
  }

  @Override
  protected void start() {
    int last = inputs.length - 1;
    channel = namesChannel ? state.channel(Ranges.channel(inputs[0].get())) : null;
    number = source.isNumbered() ? Ranges.controller(inputs[last - 2]) : 0;
    low = inputs[last - 1].get();
    slope = (inputs[last].get() - low) * (source == Source.BEND ? 1 : Ranges.PER_STEP);
  }

  @Override
  protected double at(int sample) {
    MidiChannel from = namesChannel ? channel : state.channelOf(instance.note());
    return low + (from == null ? 0 : source.read(from, number)) * slope;
  }
}
