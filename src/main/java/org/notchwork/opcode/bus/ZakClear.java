package org.notchwork.opcode.bus;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** zacl and zkcl: zero a range of the zak space. */
final class ZakClear extends Opcode {
  private final Zak zak;
  private final Control first;
  private final Control last;
  private final boolean audio;

  private ZakClear(Call call, boolean audio) {
    super(call);
    this.audio = audio;
    zak = call.writes(Zak.KEY);
    first = call.control(0);
    last = call.control(1);
  }

  static Form audio() {
    return Form.of("kFirst, kLast=-1", call -> new ZakClear(call, true));
  }

  static Form control() {
    return Form.of("kFirst, kLast", call -> new ZakClear(call, false));
  }

  @Override
  public void init() {
    zak.checkExists();
  }

  @Override
  public void perform(int from, int to) {
    int low = audio ? zak.signalIndex(first.get()) : zak.valueIndex(first.get());
    boolean single = audio && (int) last.get() == -1;
    int high = single ? low : audio ? zak.signalIndex(last.get()) : zak.valueIndex(last.get());
    if (low > high) {
      throw new Fault("the first index, " + low + ", is after the last, " + high);
    }
    int width = audio ? instance.ksmps() : 1;
    Arrays.fill(audio ? zak.samples() : zak.values(), low * width, (high + 1) * width, 0);
  }
}
