package org.notchwork.opcode.event;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * splitrig: on each trigger, the next group of values of one of a table's patterns, and otherwise
 * zeros. A pattern starts with its number of groups.
 */
final class SplitTrigger extends Opcode {
  private final Tables tables;
  private final Control[] inputs;
  private final Control[] values;
  private Table table = Table.NONE;
  private int lastPattern;
  private int group;

  private SplitTrigger(Call call) {
    super(call);
    tables = call.reads(Tables.KEY);
    inputs = call.controls(0);
    values = call.controls(4);
  }

  static Form form() {
    return Form.of("kTrigger, kPattern, iMostGroups, iTable, kValue...", SplitTrigger::new);
  }

  @Override
  public void init() {
    table = tables.find(inputs[3].get());
    group = 0;
  }

  @Override
  public void perform(int from, int to) {
    if (inputs[0].get() == 0) {
      for (Control value : values) {
        value.set(0);
      }
      return;
    }
    double[] entries = table.ready().points();
    int pattern = (int) inputs[1].get();
    int start = pattern * (values.length * (int) inputs[2].get() + 1);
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
