package org.notchwork.opcode.bus;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** zacl and zkcl: zero a range of the zak space. */
final class ZakClear extends Opcode {
  private final Control first = call.control("kFirst");
  private final Zak zak = call.writes(Zak.KEY);
  private final Control last;
  private final boolean audio;

  ZakClear(Call call, boolean audio) {
    super(call);
    this.audio = audio;
    last = call.control(audio ? "kLast=-1" : "kLast");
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
