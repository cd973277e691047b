package org.notchwork.opcode.event;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** p(): a p-field of the note's event by its number. */
final class PField extends Step {
  private final Control out;
  private final Control number;

  private PField(Call call, Passes passes) {
    super(call, passes);
    out = call.controlOut(0);
    number = call.control(0);
  }

  static List<Form> forms() {
    return List.of(
        form(Passes.INIT, "iValue <- iNumber", PField::new),
        form(Passes.BOTH, "kValue <- kNumber", PField::new));
  }

  @Override
  public void perform(int from, int to) {
    out.set(instance.note().eventField(Numbers.round(number.get())));
  }
}
