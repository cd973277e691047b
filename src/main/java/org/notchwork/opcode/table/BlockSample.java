package org.notchwork.opcode.table;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** vaget and vaset: one sample of an a-rate variable's block. */
final class BlockSample extends Opcode {
  private final boolean writes;
  private final Control value;
  private final Control index;
  private final double[] samples;

  private BlockSample(Call call, boolean writes) {
    super(call);
    this.writes = writes;
    value = writes ? call.control("kValue") : call.controlOut("kOut");
    index = call.control("kIndex");
    samples = call.audio("aSignal");
    if (writes) {
      call.changesInputs();
    }
  }

  static Form reading() {
    return Form.of(call -> new BlockSample(call, false));
  }

  static Form writing() {
    return Form.of(call -> new BlockSample(call, true));
  }

  @Override
  public void perform(int from, int to) {
    int sample = Numbers.floor(index.get());
    if (sample < from || sample >= to) {
      throw new Fault("the block has samples " + from + " to " + (to - 1) + ", not " + sample);
    }
    if (writes) {
      samples[sample] = value.get();
    } else {
      value.set(samples[sample]);
    }
  }
}
