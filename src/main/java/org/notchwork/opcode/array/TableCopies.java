package org.notchwork.opcode.array;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.array.ArrayStep;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;

/** Copies between arrays and function tables. */
final class TableCopies {
  private TableCopies() {}

  static List<Form> fromTable() {
    return List.of(
        ArrayStep.form("kArray[], kTable, kUnused=0", TableCopies::read, TableCopies::read),
        InitStep.form("iArray[], iTable", TableCopies::read));
  }

  /** An array that has a size keeps it. */
  private static void read(Call call) {
    Table table = call.reads(Tables.KEY).find(call.control(1).get());
    NumberArray array = ArrayStep.in(call, 0);
    if (array.dimensions() == 0) {
      array.resize(table.length());
    }
    System.arraycopy(
        table.points(), 0, array.elements(), 0, Math.min(array.rows(), table.length()));
  }

  /** With an offset, a k-rate array is not copied at init. */
  static List<Form> toTable() {
    return List.of(
        Step.form(Passes.BOTH, "kArray[], kTable", Writer::new),
        Step.form(Passes.INIT, "iArray[], iTable, iOffset=0", Writer::new),
        Step.form(Passes.PERFORMANCE, "kArray[], kTable, kOffset", Writer::new));
  }

  static List<Form> slice() {
    List<Form> forms =
        ArrayStep.forms(
            "#Out[] <- iTable, #From=0, #To=0, #Step=1",
            call -> slice(call, false),
            call -> slice(call, true));
    return List.of(forms.get(1), forms.get(0));
  }

  private static void slice(Call call, boolean copies) {
    Table table = call.reads(Tables.KEY).find(call.control(0).get());
    int from = Numbers.truncate(call.control(1).get());
    int to = call.control(2).get() < 1 ? table.length() : Numbers.truncate(call.control(2).get());
    int step = Numbers.truncate(call.control(3).get());
    if (from < 0 || to < from || to > table.length() + 1 || step < 1) {
      throw new Fault(
          "a table of size "
              + table.length()
              + " has no points "
              + from
              + " to "
              + to
              + " in steps of "
              + step);
    }
    int count = (int) Math.ceil((to - from) / (double) step);
    NumberArray out = ArrayStep.out(call, 0);
    out.resize(count);
    for (int i = 0; copies && i < count; i++) {
      out.elements()[i] = table.points()[from + i * step];
    }
  }

  private static final class Writer extends Step {
    private final Tables tables;
    private final NumberArray array;
    private final Control number;
    private final Control offset;

    Writer(Call call, Passes passes) {
      super(call, passes);
      tables = call.writes(Tables.KEY);
      array = ArrayStep.in(call, 0);
      number = call.control(1);
      offset = call.inputCount() > 2 ? call.control(2) : new Control(0);
    }

    @Override
    public void perform(int from, int to) {
      Table table = tables.find(number.get());
      int start = Numbers.truncate(offset.get());
      if (start < 0 || start >= table.length()) {
        throw new Fault(
            "offset " + start + " is outside the table, whose size is " + table.length());
      }
      int count = Math.min(Copy.elementsCounted(Element.shaped(array)), table.length() - start);
      System.arraycopy(array.elements(), 0, table.points(), start, count);
    }
  }
}
