package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.value.Control;

/** scale: maps a value from one range to another. */
final class Rescale extends Opcode implements SelfContained {
  private final Control out;
  private final Control in;
  private final Control outMost;
  private final Control outLeast;
  private final Control inMost;
  private final Control inLeast;

  private Rescale(Call call) {
    super(call);
    out = call.controlOut(0);
    in = call.control(0);
    outMost = call.control(1);
    outLeast = call.control(2);
    inMost = call.control(3);
    inLeast = call.control(4);
  }

  static Form form() {
    return Form.of("kOut <- kIn, kMax, kMin, kInMax=1, kInMin=0", Rescale::new);
  }

  @Override
  public void perform(int from, int to) {
    double share = (in.get() - inLeast.get()) / (inMost.get() - inLeast.get());
    out.set(share * (outMost.get() - outLeast.get()) + outLeast.get());
  }
}
