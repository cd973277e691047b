package org.notchwork.opcode.table;

import java.util.function.ToDoubleFunction;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;

/** ftlen, ftsr, ftchnls and nsamp. */
final class TableFacts {
  private static final String SIGNATURE = "iOut <- iTable";

  private TableFacts() {}

  static Form length() {
    return InitStep.form(SIGNATURE, call -> call.controlOut(0).set(table(call).length()));
  }

  static Form sampleRate() {
    return InitStep.form(
        SIGNATURE, call -> tell(call, Table.Sound::sampleRate, call.instance().sampleRate()));
  }

  static Form channels() {
    return InitStep.form(SIGNATURE, call -> tell(call, Table.Sound::channels, 1));
  }

  static Form frames() {
    return InitStep.form(SIGNATURE, call -> tell(call, Table.Sound::frames, 0));
  }

  private static void tell(Call call, ToDoubleFunction<Table.Sound> fact, double withoutFile) {
    Table.Sound sound = table(call).sound();
    call.controlOut(0).set(sound == null ? withoutFile : fact.applyAsDouble(sound));
  }

  private static Table table(Call call) {
    return call.atInit(Tables.KEY).findOrSilence(call.control(0).get());
  }
}
