package org.notchwork.opcode.table;

import java.util.function.BiFunction;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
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
  private final Tables tables = call.writes(Tables.KEY);
  private final TableChoice target;

  private final boolean atInit;

  private EditTable(Call call, Passes passes, String table) {
    super(call, passes);

    atInit = passes == Passes.INIT;
    target = choice(table);
  }

  static Form copy(Passes passes) {
    return editing(passes, Copy::new);
  }

  static Form mix(Passes passes) {
    return editing(passes, Mix::new);
  }

  static Form guard(Passes passes) {
    return editing(passes, Guard::new);
  }

  static Form fill(Passes passes) {
    return editing(passes, Fill::new);
  }

  private static Form editing(Passes passes, BiFunction<Call, Passes, Step> factory) {
    Form form = form(passes, factory);
    return passes == Passes.INIT ? form.with(Trait.CHANGES_TABLES) : form;
  }

  abstract void edit(Table table);

  @Override
  public final void perform(int from, int to) {
    edit(find(target));
  }

  final TableChoice choice(String parameter) {
    return new TableChoice(tables, call.control(parameter));
  }

  Table find(TableChoice choice) {
    return atInit ? choice.getOrSilence() : choice.get();
  }

  /** Quirk: a shorter source is repeated with its guard point, and the target's guard stays. */
  private static final class Copy extends EditTable {
    private final TableChoice source = choice("#Source");

    Copy(Call call, Passes passes) {
      super(call, passes, "#Target");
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
    private final Control targetStart = call.control("#Start");
    private final Control length = call.control("#Count");
    private final TableChoice first = choice("#One");
    private final Control firstStart = call.control("#OneStart");
    private final Control firstGain = call.control("#OneGain");
    private final TableChoice second = choice("#Two");
    private final Control secondStart = call.control("#TwoStart");
    private final Control secondGain = call.control("#TwoGain");

    Mix(Call call, Passes passes) {
      super(call, passes, "#Target");
    }

    @Override
    void edit(Table table) {
      Table one = find(first);
      Table two = find(second);
      int count = Numbers.floor(length.get());
      if (Math.abs((long) count) > Table.MAX_LENGTH) {
        throw Fault.limit("tablemix may mix at most " + Table.MAX_LENGTH + " points");
      }
      int start = (int) targetStart.get();
      int oneStart = (int) firstStart.get();
      int twoStart = (int) secondStart.get();
      for (int i = 0; i != count; i += Integer.signum(count)) {
        table.points()[table.wrap(start + i)] =
            one.points()[one.wrap(oneStart + i)] * firstGain.get()
                + two.points()[two.wrap(twoStart + i)] * secondGain.get();
      }
    }
  }

  private static final class Guard extends EditTable {
    Guard(Call call, Passes passes) {
      super(call, passes, "#Table");
    }

    @Override
    void edit(Table table) {
      table.points()[table.length()] = table.points()[0];
    }
  }

  /** An end of 0 or less counts from the table's end. */
  private static final class Fill extends EditTable {
    private final Control level = call.control("#Value");
    private final Control first = call.control("#Start=0");
    private final Control last = call.control("#End=0");
    private final Control stride = call.control("#Step=1");

    Fill(Call call, Passes passes) {
      super(call, passes, "#Table");
    }

    @Override
    Table find(TableChoice choice) {
      return choice.get();
    }

    @Override
    void edit(Table table) {
      int start = (int) first.get();
      int asked = (int) last.get();
      int end = asked <= 0 ? table.length() + asked : Math.min(asked, table.length());
      int step = (int) stride.get();
      if (start < 0 || step < 1) {
        throw new Fault("the start must be at least 0, and the step at least 1");
      }
      double[] points = table.points();
      double value = level.get();
      for (long i = start; i < end; i += step) {
        points[(int) i] = value;
      }
    }
  }
}
