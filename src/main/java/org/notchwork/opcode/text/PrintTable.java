package org.notchwork.opcode.text;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** ftprint: some points of a table, at init and whenever a trigger has become positive. */
final class PrintTable extends Opcode {
  private final Control number = call.control("iTable");
  private final Control command = call.control("kTrigger=1");
  private final Control first = call.control("kFrom=0");
  private final Control last = call.control("kTo=0");
  private final Control stride = call.control("kStep=1");
  private final Control width = call.control("iColumns=0");
  private final Environment environment = call.environment();
  private final Tables tables = call.reads(Tables.KEY);
  private int lastTrigger;

  PrintTable(Call call) {
    super(call);
  }

  @Override
  public void init() {
    lastTrigger = 0;
    if (command.get() >= 1) {
      perform(0, 0);
    }
  }

  @Override
  public void perform(int from, int to) {
    int trigger = (int) command.get();
    if (trigger < 0 || (trigger > 0 && lastTrigger <= 0)) {
      print(tables.find(number.get()), (int) first.get(), (int) last.get(), (int) stride.get());
    }
    lastTrigger = trigger;
  }

  private void print(Table table, int from, int to, int step) {
    int end = to == 0 ? table.length() : to;
    if (from < 0 || end < 0 || end > table.length() + 1 || step < 1) {
      throw new Fault("the table has no points " + from + " to " + to + " in steps of " + step);
    }
    int columns = width.get() < 1 ? 10 : (int) width.get();
    environment.print("ftable " + (int) number.get() + ":\n");
    for (long at = from; at < end; ) {
      instance.checkCancelled();
      StringBuilder line = new StringBuilder(PrintArray.index((int) at));
      for (int column = 0; column < columns && at < end; column++, at += step) {
        line.append(column == 0 ? "" : " ")
            .append(Conversion.fixed(table.points()[(int) at], 0, 4));
      }
      environment.print(line + "\n");
    }
  }
}
