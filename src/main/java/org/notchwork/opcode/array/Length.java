package org.notchwork.opcode.array;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.Control;

/** lenarray: the size of a dimension; for dimension 0, how many there are; -1 past the last. */
final class Length extends Step {
  private final Control out = call.controlOut("#Size");
  private final ArrayValue array = (ArrayValue) call.input("NArray[]");
  private final Control dimension = call.control("iDimension=1");

  Length(Call call, Passes passes) {
    super(call, passes);
  }

  @Override
  public void perform(int from, int to) {
    int asked = (int) dimension.get();
    out.set(
        asked > array.dimensions() ? -1 : asked <= 0 ? array.dimensions() : array.size(asked - 1));
  }
}
