package org.notchwork.opcode.text;

import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** printk: a value with the time, every so many seconds. */
final class PrintPeriodically extends Opcode {
  private final Control spacing = call.control("iSeconds");
  private final Control value = call.control("kValue");
  private final Control indent = call.control("iIndent=0");
  private final Control named = call.control("iNamed=0");
  private final Environment environment = call.environment();
  private final String name;
  private double interval;
  private double due;

  PrintPeriodically(Call call) {
    super(call);
    name = call.inputName(1);
    call.accept("iUnused=0, iUnused=0");
  }

  @Override
  public void init() {
    double seconds = spacing.get();
    interval = seconds < 1 / instance.controlRate() ? 0 : seconds * instance.setup().controlRate();
    due = instance.period();
  }

  @Override
  public void perform(int from, int to) {
    if (due > instance.period() - 1) {
      return;
    }
    due = instance.period() + interval - 1;
    double time = environment.seconds() - 1 / instance.controlRate();
    environment.print(
        " i"
            + Conversion.fixed(Print.instrumentOf(instance), 4, 0)
            + " time "
            + Conversion.fixed(time, 11, 5)
            + ": "
            + Print.column(indent.get(), named.get() == 0 ? null : name, value.get()));
  }
}
