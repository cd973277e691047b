package org.notchwork.opcode.table;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Signal;

/**
 * tablew, tableiw and tablewkt. Wrap mode 2 rounds the index, and keeps the guard point equal to
 * the first.
 */
final class WriteTable extends Step {
  private static final int WITH_GUARD = 2;

  private final Signal value = call.signal("#Value");
  private final Signal index = call.signal("#Index");
  private final Addressing addressing;

  private WriteTable(Call call, Passes passes, boolean switches) {
    super(call, passes);
    addressing = new Addressing(call, call.writes(Tables.KEY), switches);
  }

  private WriteTable(Call call, Passes passes) {
    this(call, passes, false);
  }

  static Form atInit() {
    return form(Passes.INIT, WriteTable::new).with(Trait.CHANGES_TABLES);
  }

  static List<Form> switching() {
    return atRates("ka", Passes.PERFORMANCE, (call, passes) -> new WriteTable(call, passes, true));
  }

  static List<Form> performed() {
    return atRates("ka", Passes.PERFORMANCE, WriteTable::new);
  }

  @Override
  public void init() {
    addressing.start(false);
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    addressing.follow();
    double[] points = addressing.table.points();
    boolean guarded = addressing.wrapMode == WITH_GUARD;
    for (int i = from; i < (value.isAudio() ? to : from + 1); i++) {
      int point =
          addressing.point(Numbers.floor(addressing.position(index.at(i)) + (guarded ? 0.5 : 0)));
      points[point] = value.at(i);
      if (guarded && point == 0) {
        points[points.length - 1] = points[0];
      }
    }
  }
}
