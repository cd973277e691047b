package org.notchwork.opcode.array;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;

/** fillarray. An array that already has several dimensions keeps its shape. */
final class Fill extends Step {
  private final ArrayValue out;

  private Fill(Call call, Passes passes) {
    super(call, passes);
    out = (ArrayValue) call.output(0);
  }

  static List<Form> forms() {
    return List.of(
        form(Passes.INIT, "kOut[] <- iValue...", Fill::new),
        form(Passes.INIT, "iOut[] <- iValue...", Fill::new),
        form(Passes.INIT, "SOut[] <- SValue...", Fill::new),
        form(Passes.PERFORMANCE, "kOut[] <- kValue...", Fill::new));
  }

  @Override
  public void perform(int from, int to) {
    out.resize(call.inputCount());
    for (int i = 0; i < Math.min(out.length(), call.inputCount()); i++) {
      out.write(i, call.input(i));
    }
  }
}
