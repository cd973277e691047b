package org.notchwork.opcode.table;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * tablewa: each block into a table after the last, wrapping at its end. Quirk: the offset counts
 * only at init, where by default it is added to where the instance's last note stopped.
 */
final class WriteBlock extends Opcode {
  private final Control next = call.controlOut("kNext");
  private final TableChoice choice =
      new TableChoice(call.writes(Tables.KEY), call.control("kTable"));
  private final double[] in = call.audio("aIn");
  private final Control offset = call.control("kOffset");
  private final Control skip = call.control("iSkip=1");
  private double position;

  WriteBlock(Call call) {
    super(call);
  }

  @Override
  public void init() {
    position = (skip.get() == 0 ? 0 : position) + offset.get();
  }

  @Override
  public void perform(int from, int to) {
    Table table = choice.get();
    int point = ReadBlock.first(position);
    for (int i = from; i < to; i++) {
      point = table.wrap(point);
      table.points()[point++] = in[i];
    }
    position = point;
    next.set(point);
  }
}
