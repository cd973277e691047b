package org.notchwork.opcode.event;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * splitrig: on each trigger, the next group of values of one of a table's patterns, and otherwise
 * zeros. A pattern starts with its number of groups.
 */
final class SplitTrigger extends Opcode {
  private final Control trigger = call.control("kTrigger");
  private final Control chosen = call.control("kPattern");
  private final Control mostGroups = call.control("iMostGroups");
  private final Control number = call.control("iTable");
  private final Control[] values = call.controls("kValue...");
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;
  private int lastPattern;
  private int group;

  SplitTrigger(Call call) {
    super(call);
    call.changesInputs();
  }

  @Override
  public void init() {
    table = tables.find(number.get());
    group = 0;
  }

  @Override
  public void perform(int from, int to) {
    if (trigger.get() == 0) {
      for (Control value : values) {
        value.set(0);
      }
      return;
    }
    double[] entries = table.ready().points();
    int pattern = (int) chosen.get();
    int start = pattern * (values.length * (int) mostGroups.get() + 1);
    if (entries[start] < 1) {
      throw new Fault("pattern " + pattern + " is empty");
    }
    group = pattern == lastPattern ? group : 0;
    lastPattern = pattern;
    for (int i = 0; i < values.length; i++) {
      values[i].set(entries[start + 1 + group * values.length + i]);
    }
    group = (group + 1) % (int) entries[start];
  }
}
