package org.notchwork.opcode.array;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;

/** = with an array on the left: a copy of another array, or one value in every element. */
final class Copy extends Step {
  private final ArrayValue out;
  private final Object source;

  private Copy(Call call, Passes passes) {
    super(call, passes);
    out = (ArrayValue) call.output(0);
    source = call.input(0);
  }

  static List<Form> forms() {
    return List.of(
        form(Passes.INIT, "iOut[] <- iIn[]", Copy::new),
        form(Passes.INIT, "iOut[] <- kIn[]", Copy::new),
        form(Passes.BOTH, "kOut[] <- iIn[]", Copy::new),
        form(Passes.BOTH, "kOut[] <- kIn[]", Copy::new),
        form(Passes.BOTH, "aOut[] <- aIn[]", Copy::new),
        form(Passes.BOTH, "SOut[] <- SIn[]", Copy::new),
        form(Passes.BOTH, "kOut[] <- kIn", Copy::new),
        form(Passes.PERFORMANCE, "aOut[] <- aIn", Copy::new));
  }

  @Override
  public void perform(int from, int to) {
    if (source instanceof ArrayValue array) {
      if (out.dimensions() > 0 && out.dimensions() != Element.shaped(array).dimensions()) {
        throw new Fault("the two arrays differ in their number of dimensions");
      }
      out.copyFrom(Element.shaped(array));
      return;
    }
    for (int i = 0, count = elementsCounted(out); i < count; i++) {
      out.write(i, source);
    }
  }

  /** Quirk: several opcodes add the sizes of the dimensions where they should multiply them. */
  static int elementsCounted(ArrayValue array) {
    int count = 0;
    for (int i = 0; i < array.dimensions(); i++) {
      count += array.size(i);
    }
    return Math.min(count, array.length());
  }
}
