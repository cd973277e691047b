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
  private final Patchbay patchbay;
  private final Text name;
  private final Object variable;
  private final Type type;
  private boolean offered;

  private Outlet(Call call, Type type) {
    super(call);
    this.type = type;
    patchbay = call.writes(Patchbay.KEY);
    name = call.text(0);
    variable = call.input(1);
  }

  /** Quirk: Csound performs nothing after an outlet, not even the arguments of the next. */
  static Form form(String input, Type type) {
    return Form.of("SOutlet, " + input, call -> new Outlet(call, type))
        .with(Trait.ENDS_PERFORMANCE_PASS);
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
