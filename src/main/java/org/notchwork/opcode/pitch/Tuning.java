package org.notchwork.opcode.pitch;

import org.notchwork.toolkit.pitch.TuningTable;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** cpstun and cpstuni: the frequency of a key in a {@link TuningTable}. */
final class Tuning extends AnyRate {
  private final Tables tables;
  private final Control trigger;
  private final Control key;
  private final Control table;
  private double hertz;

  private Tuning(Call call) {
    super(call);
    int first = call.inputCount() - 2;
    tables = call.reads(Tables.KEY);
    trigger = first == 0 ? new Control(1) : call.control(0);
    key = call.control(first);
    table = call.control(first + 1);
  }

  static Form triggered() {
    return Form.of("kHertz <- kTrigger, kKey, kTable", Tuning::new);
  }

  static Form atInit() {
    return Form.initOnly("iHertz <- iKey, iTable", Tuning::new);
  }

  @Override
  protected double at(int sample) {
    if (trigger.get() != 0) {
      double[] scale = tables.findOrSilence(table.get()).points();
      hertz = TuningTable.hertz(scale, Numbers.truncate(key.get()));
    }
    return hertz;
  }
}
