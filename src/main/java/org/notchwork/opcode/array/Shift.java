package org.notchwork.opcode.array;

import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.array.ArrayStep;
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

  private Shift(Call call) {
    super(call);
    writes = call.inputType(0) == Type.AUDIO;
    ring = writes ? ArrayStep.out(call, 0) : ArrayStep.in(call, 0);
    signal = writes ? call.audio(0) : call.audioOut(0);
    start = writes ? new Control(0) : call.control(1);
  }

  static Form in() {
    return Form.of("kOut[] <- aIn", Shift::new);
  }

  static Form out() {
    return Form.of("aOut <- kIn[], iOffset=0", Shift::new);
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
