package org.notchwork.opcode.text;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/** printsk and println, in every period, and printks2, whenever its value has changed. */
final class PrintEachPeriod extends Opcode {
  private final Text format = call.text("SFormat");
  private final Environment environment = call.environment();
  private final Values values;
  private final @Nullable Control watched;
  private final String ending;
  private double printed;

  private PrintEachPeriod(Call call, boolean watches, String ending) {
    super(call);
    this.ending = ending;
    watched = watches ? call.control("kValue") : null;
    values = watched == null ? new Values(call, "UValue...") : new Values(watched);
  }

  static Form always(String ending) {
    return Form.of(call -> new PrintEachPeriod(call, false, ending));
  }

  static Form onChange() {
    return Form.of(call -> new PrintEachPeriod(call, true, ""));
  }

  @Override
  public void init() {
    printed = Double.NaN;
  }

  @Override
  public void perform(int from, int to) {
    if (watched == null) {
      environment.print(values.strictly(format.get()) + ending);
    } else if (watched.get() != printed) {
      printed = watched.get();
      environment.print(values.loosely(format.get()));
    }
  }
}
