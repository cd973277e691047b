package org.notchwork.opcode.text;

import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** printk: a value with the time, every so many seconds. */
final class PrintPeriodically extends Opcode {
  private final Control[] inputs =
      call.controls("iSeconds, kValue, iIndent=0, iNamed=0, iUnused=0, iUnused=0");
  private final Environment environment = call.environment();
  private final String name;
  private double interval;
  private double due;

  PrintPeriodically(Call call) {
    super(call);
    name = call.inputName(1);
  }

  @Override
  public void init() {
    double seconds = inputs[0].get();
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
            + Print.column(inputs[2].get(), inputs[3].get() == 0 ? null : name, inputs[1].get()));
  }
}
