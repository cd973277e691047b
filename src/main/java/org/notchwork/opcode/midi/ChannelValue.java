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
  private final MidiState state = call.reads(MidiState.KEY);
  private final Source source;
  private final @Nullable Control channelNumber;
  private final @Nullable Control which;
  private final Control least;
  private final Control most;
  private @Nullable MidiChannel channel;
  private int number;
  private double low;
  private double slope;

  private ChannelValue(Call call, Source source, boolean namesChannel) {
    super(call, "#Value");
    this.source = source;
    channelNumber = namesChannel ? call.control("iChannel") : null;
    which =
        source.isNumbered()
            ? call.control(source == Source.CONTROLLER ? "iController" : "iKey")
            : null;
    least = call.control(source == Source.BEND ? "iLow=-1" : "iLow=0");
    most = call.control(source == Source.BEND ? "iHigh=1" : "iHigh=127");
  }

  static List<Form> forms(String rates, Source source, boolean namesChannel) {
    return Form.atRates(rates, call -> new ChannelValue(call, source, namesChannel));
  }

  @Override
  protected void start() {
    channel = channelNumber != null ? state.channel(Ranges.channel(channelNumber.get())) : null;
    number = which != null ? Ranges.controller(which) : 0;
    low = least.get();
    slope = (most.get() - low) * (source == Source.BEND ? 1 : Ranges.PER_STEP);
  }

  @Override
  protected double at(int sample) {
    MidiChannel from = channelNumber != null ? channel : state.channelOf(instance.note());
    return low + (from == null ? 0 : source.read(from, number)) * slope;
  }
}
