package org.notchwork.opcode.math;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** signum: -1, 0 or 1. Unlike other functions, its k-rate form also runs at init. */
final class Signum extends Opcode {
  private final Signal out = call.signalOut("kOut");
  private final Signal in = call.signal("kIn");

  Signum(Call call) {
    super(call);
  }

  static List<Form> forms() {
    List<Form> pure = Form.pure("ia", setup -> Signum::of);
    return List.of(pure.get(0), Form.of(Signum::new), pure.get(1));
  }

  private static double of(double x) {
    return x == 0 ? 0 : x < 0 ? -1 : 1;
  }

  @Override
  public void init() {
    perform(0, 1);
  }

  @Override
  public void perform(int from, int to) {
    for (int i = from; i < to; i++) {
      out.set(i, of(in.at(i)));
    }
  }
}
