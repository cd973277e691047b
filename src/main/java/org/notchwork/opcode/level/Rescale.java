package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** scale: maps a value from one range to another. */
final class Rescale extends Opcode {
  private final Control out = call.controlOut("kOut");
  private final Control in = call.control("kIn");
  private final Control outMost = call.control("kMax");
  private final Control outLeast = call.control("kMin");
  private final Control inMost = call.control("kInMax=1");
  private final Control inLeast = call.control("kInMin=0");

  Rescale(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    double share = (in.get() - inLeast.get()) / (inMost.get() - inLeast.get());
    out.set(share * (outMost.get() - outLeast.get()) + outLeast.get());
  }
}
