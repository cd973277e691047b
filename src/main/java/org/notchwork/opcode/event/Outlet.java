package org.notchwork.opcode.event;

import java.util.List;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Text;

/** outleta, outletk and outletv: for as long as the note lasts, inlets read its variable itself. */
final class Outlet extends Opcode {
  private final Text name = call.text("SOutlet");
  private final Patchbay patchbay = call.writes(Patchbay.KEY);
  private final Object variable;
  private final Type type;
  private boolean offered;

  private Outlet(Call call, String input, Type type) {
    super(call);
    this.type = type;
    variable = call.input(input);
  }

  /** Quirk: Csound performs nothing after an outlet, not even the arguments of the next. */
  static Form form(String input, Type type) {
    return Form.of(call -> new Outlet(call, input, type)).with(Trait.ENDS_PERFORMANCE_PASS);
  }

  @Override
  public void init() {
    if (offered) {
      return;
    }
    List<Object> variables = patchbay.variablesAt(instance.note().label() + ":" + name.get(), type);
    variables.add(variable);
    offered = true;
    instance.atEnd(
        () -> {
          variables.remove(variable);
          offered = false;
        });
  }
}
