package org.notchwork.opcode.array;

import java.util.List;
import org.notchwork.engine.Call;
import org.notchwork.engine.Form;
import org.notchwork.engine.value.ArrayValue;
import org.notchwork.engine.value.Control;
import org.notchwork.opcode.Step;
import org.notchwork.orchestra.Passes;

/** lenarray: the size of a dimension; for dimension 0, how many there are; -1 past the last. */
final class Length extends Step {
  private final Control out;
  private final ArrayValue array;
  private final Control dimension;

  private Length(Call call, Passes passes) {
    super(call, passes);
    out = call.controlOut(0);
    array = (ArrayValue) call.input(0);
    dimension = call.control(1);
  }

  static List<Form> forms() {
    return List.of(
        form(Passes.INIT, "iSize <- NArray[], iDimension=1", Length::new),
        form(Passes.PERFORMANCE, "kSize <- NArray[], iDimension=1", Length::new));
  }

  @Override
  public void perform(int from, int to) {
    int asked = (int) dimension.get();
    out.set(
        asked > array.dimensions() ? -1 : asked <= 0 ? array.dimensions() : array.size(asked - 1));
  }
}
