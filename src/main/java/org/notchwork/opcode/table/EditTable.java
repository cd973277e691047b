package org.notchwork.opcode.table;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** tablecopy, tablemix, tablegpw and ftset: a change to many points of the first table named. */
abstract class EditTable extends Step {
  private final Tables tables;
  private final Control[] arguments;
  private final boolean atInit;
  private final TableChoice target;

  private EditTable(Call call, Passes passes) {
    super(call, passes);
    tables = call.writes(Tables.KEY);
    arguments = call.controls(0);
    atInit = passes == Passes.INIT;
    target = choice(0);
  }

  static Form copy(Passes passes) {
    return form(passes, at(passes, "?Target, ?Source"), Copy::new);
  }

  static Form mix(Passes passes) {
    return form(
        passes,
        at(passes, "?Target, ?Start, ?Count, ?One, ?OneStart, ?OneGain, ?Two, ?TwoStart, ?TwoGain"),
        Mix::new);
  }

  static Form guard(Passes passes) {
    return form(passes, at(passes, "?Table"), Guard::new);
  }

  static Form fill(Passes passes) {
    return form(passes, at(passes, "?Table, ?Value, ?Start=0, ?End=0, ?Step=1"), Fill::new);
  }

  private static String at(Passes passes, String signature) {
    return signature.replace('?', passes == Passes.INIT ? 'i' : 'k');
  }

  abstract void edit(Table table);

  @Override
  public final void perform(int from, int to) {
    edit(find(target));
  }

  final TableChoice choice(int index) {
    return new TableChoice(tables, arguments[index]);
  }

  Table find(TableChoice choice) {
    return atInit ? choice.getOrSilence() : choice.get();
  }

  final double argument(int index) {
    return arguments[index].get();
  }

  /** Quirk: a shorter source is repeated with its guard point, and the target's guard stays. */
  private static final class Copy extends EditTable {
    private final TableChoice source = choice(1);

    Copy(Call call, Passes passes) {
      super(call, passes);
    }

    @Override
    void edit(Table table) {
      double[] points = find(source).points();
      for (int at = 0; at < table.length(); at += points.length) {
        System.arraycopy(
            points, 0, table.points(), at, Math.min(points.length, table.length() - at));
      }
    }
  }

  /** A weighted sum of two tables, point by point, and backwards if the count is negative. */
  private static final class Mix extends EditTable {
    private final TableChoice first = choice(3);
    private final TableChoice second = choice(6);

    Mix(Call call, Passes passes) {
      super(call, passes);
    }

    @Override
    void edit(Table table) {
      Table one = find(first);
      Table two = find(second);
      int count = Numbers.floor(argument(2));
      if (Math.abs((long) count) > Table.MAX_LENGTH) {
        throw Fault.limit("tablemix may mix at most " + Table.MAX_LENGTH + " points");
      }
      int start = (int) argument(1);
      int oneStart = (int) argument(4);
      int twoStart = (int) argument(7);
      for (int i = 0; i != count; i += Integer.signum(count)) {
        table.points()[table.wrap(start + i)] =
            one.points()[one.wrap(oneStart + i)] * argument(5)
                + two.points()[two.wrap(twoStart + i)] * argument(8);
      }
    }
  }

  private static final class Guard extends EditTable {
    Guard(Call call, Passes passes) {
      super(call, passes);
    }

    @Override
    void edit(Table table) {
      table.points()[table.length()] = table.points()[0];
    }
  }

  /** An end of 0 or less counts from the table's end. */
  private static final class Fill extends EditTable {
    Fill(Call call, Passes passes) {
      super(call, passes);
    }

    @Override
    Table find(TableChoice choice) {
      return choice.get();
    }

    @Override
    void edit(Table table) {
      int start = (int) argument(2);
      int asked = (int) argument(3);
      int end = asked <= 0 ? table.length() + asked : Math.min(asked, table.length());
      int step = (int) argument(4);
      if (start < 0 || step < 1) {
        throw new Fault("the start must be at least 0, and the step at least 1");
      }
      double[] points = table.points();
      double value = argument(1);
      for (long i = start; i < end; i += step) {
        points[(int) i] = value;
      }
    }
  }
}
