package org.notchwork.opcode.table;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * tab, tab_i, tabw and tabw_i: the point nearest to an index, which must be inside the table. After
 * the init pass the guard point counts as inside.
 */
final class NearestPoint extends Step {
  private final Tables tables;
  private final boolean writes;
  private final boolean reachesGuard;
  private final Signal value;
  private final Signal index;
  private final Control number;
  private final Control normalisedArgument;
  private Table table = Table.NONE;
  private double scale;

  private NearestPoint(Call call, Passes passes, boolean writes) {
    super(call, passes);
    this.writes = writes;
    reachesGuard = passes != Passes.INIT;
    tables = writes ? call.writes(Tables.KEY) : call.reads(Tables.KEY);
    value = writes ? call.signal("#Value") : call.signalOut("#Out");
    index = call.signal(writes ? "#Index" : "~Index");
    number = call.control("iTable");
    normalisedArgument = call.control("iNormalised=0");
  }

  static List<Form> reading(String rates) {
    return atRates(
        rates, Passes.PERFORMANCE, (call, passes) -> new NearestPoint(call, passes, false));
  }

  static List<Form> writing(String rates) {
    return atRates(
        rates, Passes.PERFORMANCE, (call, passes) -> new NearestPoint(call, passes, true));
  }

  @Override
  public void init() {
    table = tables.find(number.get());
    double asked = normalisedArgument.get();
    boolean normalised = reachesGuard ? (int) asked != 0 : asked != 0;
    scale = normalised ? table.length() : 1;
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    double[] points = table.ready().points();
    for (int i = from, end = value.varies() ? to : from + 1; i < end; i++) {
      if (writes) {
        points[point(i)] = value.at(i);
      } else {
        value.set(i, points[point(i)]);
      }
    }
  }

  private int point(int sample) {
    int point = Numbers.round(index.at(sample) * scale);
    if (point < 0 || point > (reachesGuard ? table.length() : table.length() - 1)) {
      throw new Fault("point " + point + " is outside a table of " + table.length());
    }
    return point;
  }
}
