package org.notchwork.opcode.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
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
  private static final String TABLE = "iTable, iNormalised=0";

  private final Tables tables;
  private final boolean writes;
  private final boolean reachesGuard;
  private final Signal index;
  private final Control[] settings;

  /** What is read into or written from: the block, or if there is none the number. */
  private final double @Nullable [] samples;

  private final Control number;
  private Table table = Table.NONE;
  private double scale;

  private NearestPoint(Call call, Passes passes) {
    super(call, passes);
    writes = call.outputCount() == 0;
    reachesGuard = passes != Passes.INIT;
    tables = writes ? call.writes(Tables.KEY) : call.reads(Tables.KEY);
    index = call.signal(writes ? 1 : 0);
    settings = call.controls(writes ? 2 : 1);
    Object value = writes ? call.input(0) : call.output(0);
    samples = value instanceof double[] block ? block : null;
    number = value instanceof Control control ? control : new Control(0);
  }

  static Form readingAtInit() {
    return form(Passes.INIT, "iOut <- iIndex, " + TABLE, NearestPoint::new);
  }

  static Form writingAtInit() {
    return form(Passes.INIT, "iValue, iIndex, " + TABLE, NearestPoint::new);
  }

  static List<Form> reading() {
    return List.of(performed("aOut <- xIndex, "), performed("kOut <- kIndex, "));
  }

  static List<Form> writing() {
    return List.of(performed("kValue, kIndex, "), performed("aValue, aIndex, "));
  }

  private static Form performed(String start) {
    return form(Passes.PERFORMANCE, start + TABLE, NearestPoint::new);
  }

  @Override
  public void init() {
    table = tables.find(settings[0].get());
    boolean normalised = reachesGuard ? (int) settings[1].get() != 0 : settings[1].get() != 0;
    scale = normalised ? table.length() : 1;
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    double[] points = table.ready().points();
    if (samples == null && writes) {
      points[point(0)] = number.get();
    } else if (samples == null) {
      number.set(points[point(0)]);
    } else if (writes) {
      for (int i = from; i < to; i++) {
        points[point(i)] = samples[i];
      }
    } else {
      for (int i = from; i < to; i++) {
        samples[i] = points[point(i)];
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
