package org.notchwork.opcode.text;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/** printf, whenever a trigger changes to a value above 0, and printf_i. */
final class PrintOnTrigger extends Step {
  private final Text format = call.text("SFormat");
  private final Control trigger = call.control("#Trigger");
  private final Values values = new Values(call, "UValue...");
  private final Environment environment = call.environment();
  private double lastTrigger;

  PrintOnTrigger(Call call, Passes passes) {
    super(call, passes);
  }

  @Override
  public void init() {
    lastTrigger = 0;
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    if (trigger.get() != lastTrigger && trigger.get() > 0) {
      environment.print(values.strictly(format.get()));
    }
    lastTrigger = trigger.get();
  }
}
