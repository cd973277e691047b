package org.notchwork.opcode.array;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;

/** shiftin and shiftout: a signal goes round an array, a block at a time. */
final class Shift extends Opcode {
  private final NumberArray ring;
  private final double[] signal;
  private final Control start;
  private final boolean writes;
  private int position;

  private Shift(Call call, boolean writes) {
    super(call);
    this.writes = writes;
    ring = writes ? call.numbersOut("kOut[]") : call.numbers("kIn[]");
    signal = writes ? call.audio("aIn") : call.audioOut("aOut");
    start = writes ? new Control(0) : call.control("iOffset=0");
  }

  static Form in() {
    return Form.of(call -> new Shift(call, true));
  }

  static Form out() {
    return Form.of(call -> new Shift(call, false));
  }

  @Override
  public void init() {
    if (writes) {
      ring.resize(Math.max(ring.length(), instance.ksmps()));
    } else if (ring.rows() < instance.ksmps()) {
      throw new Fault("the array is shorter than a block");
    }
    position = Math.floorMod(Numbers.truncate(start.get()), ring.rows());
  }

  @Override
  public void perform(int from, int to) {
    double[] values = ring.elements();
    int size = ring.rows();
    for (int i = 0; i < instance.ksmps(); i++) {
      if (writes) {
        values[position] = signal[i];
      } else {
        signal[i] = values[position];
      }
      position = position + 1 < size ? position + 1 : 0;
    }
  }
}
