package org.notchwork.opcode.table;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * tablewa: each block into a table after the last, wrapping at its end. Quirk: the offset counts
 * only at init, where by default it is added to where the instance's last note stopped.
 */
final class WriteBlock extends Opcode {
  private final Control next;
  private final TableChoice choice;
  private final double[] in;
  private final Control offset;
  private final Control skip;
  private double position;

  private WriteBlock(Call call) {
    super(call);
    next = call.controlOut(0);
    choice = new TableChoice(call.writes(Tables.KEY), call.control(0));
    in = call.audio(1);
    offset = call.control(2);
    skip = call.control(3);
  }

  static Form form() {
    return Form.of("kNext <- kTable, aIn, kOffset, iSkip=1", WriteBlock::new);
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
