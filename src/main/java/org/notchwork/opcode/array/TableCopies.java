package org.notchwork.opcode.array;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;

/** Copies between arrays and function tables. */
final class TableCopies {
  private TableCopies() {}

  static List<Form> fromTable() {
    return Step.atRates("ki", Passes.BOTH, Reader::new);
  }

  /** With an offset, a k-rate array is not copied at init. */
  static List<Form> toTable() {
    return List.of(
        Step.form(Passes.BOTH, (call, passes) -> new Writer(call, passes, null))
            .with(Trait.CHANGES_TABLES),
        Step.form(Passes.INIT, (call, passes) -> new Writer(call, passes, "iOffset=0"))
            .with(Trait.CHANGES_TABLES),
        Step.form(Passes.PERFORMANCE, (call, passes) -> new Writer(call, passes, "kOffset")));
  }

  /** copy2ftab, the older name, never copies at init. */
  static Form toTableEachPeriod() {
    return Step.form(Passes.PERFORMANCE, (call, passes) -> new Writer(call, passes, null));
  }

  static List<Form> slice() {
    return Step.atRates("ki", Passes.PERFORMANCE, Slice::new);
  }

  /** An array that has a size keeps it. */
  private static final class Reader extends Step {
    private final NumberArray array = call.numbers("#Array[]");
    private final Control number = call.control("#Table");
    private final Tables tables = call.reads(Tables.KEY);

    Reader(Call call, Passes passes) {
      super(call, passes);
      if (passes != Passes.INIT) {
        call.accept("kUnused=0");
      }
    }

    @Override
    public void perform(int from, int to) {
      Table table = tables.find(number.get());
      if (array.dimensions() == 0) {
        array.resize(table.length());
      }
      System.arraycopy(
          table.points(), 0, array.elements(), 0, Math.min(array.rows(), table.length()));
    }
  }

  private static final class Slice extends Step {
    private final NumberArray out = call.numbersOut("#Out[]");
    private final Control number = call.control("iTable");
    private final Control first = call.control("#From=0");
    private final Control end = call.control("#To=0");
    private final Control stride = call.control("#Step=1");
    private final Tables tables = call.reads(Tables.KEY);

    Slice(Call call, Passes passes) {
      super(call, passes);
    }

    @Override
    public void init() {
      slice(false);
      super.init();
    }

    @Override
    public void perform(int from, int to) {
      slice(true);
    }

    private void slice(boolean copies) {
      Table table = tables.find(number.get());
      int from = Numbers.truncate(first.get());
      int to = end.get() < 1 ? table.length() : Numbers.truncate(end.get());
      int step = Numbers.truncate(stride.get());
      if (from < 0 || to < from || to > table.length() + 1 || step < 1) {
        String points = from + " to " + to + " in steps of " + step;
        throw new Fault("a table of size " + table.length() + " has no points " + points);
      }
      int count = (int) Math.ceil((to - from) / (double) step);
      out.resize(count);
      for (int i = 0; copies && i < count; i++) {
        out.elements()[i] = table.points()[from + i * step];
      }
    }
  }

  private static final class Writer extends Step {
    private final NumberArray array = call.numbers("#Array[]");
    private final Control number = call.control("#Table");
    private final Control offset;
    private final Tables tables = call.writes(Tables.KEY);

    Writer(Call call, Passes passes, @Nullable String offsetInput) {
      super(call, passes);
      offset = offsetInput == null ? new Control(0) : call.control(offsetInput);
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
