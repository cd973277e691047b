package org.notchwork.opcode.bus;

import java.util.Arrays;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Storage;
import org.notchwork.unit.value.Text;

/**
 * chani and chano: a value or a signal from or to the channel whose name is a whole number.
 *
 * <p>Quirk: under a local ksmps every block is at the channel's start.
 */
final class NumberedChannel extends Opcode {
  private final Object variable;
  private final Control number;
  private final Text name = new Text("");
  private final NamedChannel channel;
  private final boolean writes;
  private int named = -1;

  NumberedChannel(Call call, boolean writes) {
    super(call);
    this.writes = writes;
    variable = writes ? call.input("#In") : call.output("#Out");
    number = call.control("kChannel");
    channel =
        new NamedChannel(
            call, name, variable instanceof Control ? Type.CONTROL : Type.AUDIO, writes);
  }

  @Override
  public void perform(int from, int to) {
    int whole = Numbers.round(number.get());
    if (whole < 0) {
      throw new Fault("a channel's number must be at least 0, not " + whole);
    }
    if (whole != named) {
      named = whole;
      name.set(Integer.toString(whole));
    }
    Object source = writes ? variable : channel.storage();
    Object target = writes ? channel.storage() : variable;
    if (target instanceof double[] signal) {
      System.arraycopy((double[]) source, from, signal, from, to - from);
      Arrays.fill(signal, to, instance.ksmps(), 0);
    } else {
      Storage.copy(source, target);
    }
  }
}
