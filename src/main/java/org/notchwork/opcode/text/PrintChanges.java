package org.notchwork.opcode.text;

import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** printk2: a value, whenever it changes. */
final class PrintChanges extends Opcode {
  private final Control value = call.control("kValue");
  private final Control indent = call.control("iIndent=0");
  private final Control named = call.control("iNamed=0");
  private final Environment environment = call.environment();
  private final String name;
  private double printed;

  PrintChanges(Call call) {
    super(call);
    name = call.inputName(0);
  }

  @Override
  public void init() {
    printed = Double.NaN;
  }

  @Override
  public void perform(int from, int to) {
    if (value.get() != printed) {
      printed = value.get();
      String column = Print.column(indent.get(), named.get() == 0 ? null : name, printed);
      environment.print(" i" + Print.instrumentOf(instance) + " " + column);
    }
  }
}
