package org.notchwork.opcode.pitch;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.pitch.TuningTable;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** cpstun and cpstuni: the frequency of a key in a {@link TuningTable}. */
final class Tuning extends Step {
  private final Control out = call.controlOut("#Hertz");
  private final Control trigger;
  private final Control key;
  private final Control table;
  private final Tables tables = call.reads(Tables.KEY);
  private double hertz;

  Tuning(Call call, Passes passes) {
    super(call, passes);
    trigger = passes == Passes.INIT ? new Control(1) : call.control("kTrigger");
    key = call.control("#Key");
    table = call.control("#Table");
  }

  @Override
  public void perform(int from, int to) {
    if (trigger.get() != 0) {
      double[] scale = tables.findOrSilence(table.get()).points();
      hertz = TuningTable.hertz(scale, Numbers.truncate(key.get()));
    }
    out.set(hertz);
  }
}
