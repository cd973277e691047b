package org.notchwork.opcode.event;

import java.util.List;
import org.notchwork.engine.Call;
import org.notchwork.engine.Form;
import org.notchwork.engine.Numbers;
import org.notchwork.engine.value.Control;
import org.notchwork.opcode.Step;
import org.notchwork.orchestra.Passes;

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
