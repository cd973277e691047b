package org.notchwork.opcode.table;

import java.util.List;
import java.util.function.Function;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Signal;

/**
 * tablew, tableiw and tablewkt. Wrap mode 2 rounds the index, and keeps the guard point equal to
 * the first.
 */
final class WriteTable extends Step {
  private static final int WITH_GUARD = 2;

  private final Signal value;
  private final Signal index;
  private final Addressing addressing;

  private WriteTable(Call call, Passes passes, boolean switches) {
    super(call, passes);
    value = call.signal(0);
    index = call.signal(1);
    addressing = new Addressing(call.writes(Tables.KEY), call.controls(2), switches);
  }

  private WriteTable(Call call, Passes passes) {
    this(call, passes, false);
  }

  static Form atInit() {
    return form(Passes.INIT, "iValue, iIndex, " + Addressing.PARAMETERS, WriteTable::new);
  }

  static List<Form> switching() {
    Function<Call, Opcode> factory = call -> new WriteTable(call, Passes.PERFORMANCE, true);
    return List.of(
        Form.of("kValue, kIndex, " + Addressing.SWITCHING_PARAMETERS, factory),
        Form.of("aValue, aIndex, " + Addressing.SWITCHING_PARAMETERS, factory));
  }

  static List<Form> forms() {
    return List.of(
        atInit(),
        form(Passes.PERFORMANCE, "kValue, kIndex, " + Addressing.PARAMETERS, WriteTable::new),
        form(Passes.PERFORMANCE, "aValue, aIndex, " + Addressing.PARAMETERS, WriteTable::new));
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
