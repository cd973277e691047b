package org.notchwork.opcode.text;

import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/** puts: a string, at init and whenever a trigger above 0 differs from the last that printed. */
final class PutString extends Opcode {
  private final Text text = call.text("SText");
  private final Control trigger = call.control("kTrigger");
  private final Control noLineEnd = call.control("iNoLineEnd=0");
  private final Environment environment = call.environment();
  private double lastTrigger;

  PutString(Call call) {
    super(call);
  }

  @Override
  public void init() {
    lastTrigger = 0;
    perform(0, 0);
  }

  @Override
  public void perform(int from, int to) {
    if (trigger.get() != lastTrigger && trigger.get() > 0) {
      lastTrigger = trigger.get();
      environment.print(noLineEnd.get() == 0 ? text.get() + "\n" : text.get());
    }
  }
}
