package org.notchwork.opcode.array;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.Control;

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
