package org.notchwork.opcode.event;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** p(): a p-field of the note's event by its number. */
final class PField extends Step {

  private final Control out = call.controlOut("#Value");
  private final Control number = call.control("#Number");

  PField(Call call, Passes passes) {
    super(call, passes);
  }

  @Override
  public void perform(int from, int to) {
    out.set(instance.note().eventField(Numbers.round(number.get())));
  }
}
