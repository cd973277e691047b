package org.notchwork.opcode.bus;

import java.util.Arrays;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.TextArray;

/**
 * chngeti, chngetk, chngeta and chngets, and the chnset opcodes to match: each element of an array
 * from or to the channel that the same element of another names.
 *
 * <p>Quirk: chngetk and the two for signals keep to the channels that were named at init.
 */
final class ChannelArray extends Opcode {
  private final Channels channels;
  private final boolean writes;
  private final Type type;
  private final ArrayValue values;
  private final TextArray names;
  private Object[] buses = {};

  private ChannelArray(Call call, char letter, Type type, boolean writes) {
    super(call);
    this.type = type;
    this.writes = writes;
    channels = writes ? call.writes(Channels.KEY) : call.reads(Channels.KEY);
    values = (ArrayValue) (writes ? call.input(letter + "In[]") : call.output(letter + "Out[]"));
    names = (TextArray) call.input("SNames[]");
  }

  static Form reader(char letter, Type type) {
    return Form.atRate(letter, call -> new ChannelArray(call, letter, type, false))
        .with(Trait.READS_CHANNEL);
  }

  static Form writer(char letter, Type type) {
    return Form.atRate(letter, call -> new ChannelArray(call, letter, type, true));
  }

  @Override
  public void init() {
    if (buses.length != names.rows()) {
      buses = new Object[names.rows()];
    }
    findBuses();
    if (!writes) {
      values.resize(buses.length);
    }
    if (type == Type.INIT || (type == Type.STRING && !writes)) {
      perform(0, 0);
    }
  }

  private void findBuses() {
    for (int i = 0; i < buses.length; i++) {
      String name = names.elements()[i];
      if (name.isEmpty() && !(writes && type == Type.STRING)) {
        throw new Fault("element " + i + " of the names is empty");
      }
      buses[i] = channels.channel(name, type);
    }
  }

  @Override
  public void perform(int from, int to) {
    if (values.length() < buses.length) {
      throw new Fault(buses.length + " channels need as many elements, not " + values.length());
    }
    if (type == Type.STRING || (type == Type.CONTROL && writes)) {
      findBuses();
    }
    for (int i = 0; i < buses.length; i++) {
      if (values instanceof AudioArray signals) {
        transfer(signals.elements()[i], (double[]) buses[i], from, to);
      } else if (writes) {
        values.read(i, buses[i]);
      } else {
        values.write(i, buses[i]);
      }
    }
  }

  private void transfer(double[] signal, double[] bus, int from, int to) {
    if (writes) {
      AudioChannel.write(instance, signal, bus, from, to);
    } else {
      AudioChannel.read(instance, bus, signal, from, to);
      Arrays.fill(signal, 0, from, 0);
      Arrays.fill(signal, to, instance.ksmps(), 0);
    }
  }
}
