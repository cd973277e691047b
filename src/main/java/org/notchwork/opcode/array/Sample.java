package org.notchwork.opcode.array;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** Reads or writes one sample of an a-rate variable. */
final class Sample extends Opcode {
  private final double[] signal;
  private final Control value;
  private final Control index;
  private final boolean writes;

  private Sample(Call call, boolean writes) {
    super(call);
    this.writes = writes;
    signal = call.audio("aSignal");
    value = writes ? call.control("kValue") : call.controlOut("kOut");
    index = call.control("kIndex");
    if (writes) {
      call.changesInputs();
    }
  }

  static Form reader() {
    return Form.of(call -> new Sample(call, false));
  }

  static Form writer() {
    return Form.of(call -> new Sample(call, true));
  }

  @Override
  public void perform(int from, int to) {
    int sample = (int) Math.floor(index.get());
    if (sample < from || sample >= to) {
      throw new Fault("sample " + sample + " is outside the block, " + from + " to " + (to - 1));
    }
    if (writes) {
      signal[sample] = value.get();
    } else {
      value.set(signal[sample]);
    }
  }
}
