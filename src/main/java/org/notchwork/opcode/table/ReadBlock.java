package org.notchwork.opcode.table;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** tablera: points in a row as a block of samples, wrapping at the table's end. */
final class ReadBlock extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final TableChoice choice =
      new TableChoice(call.reads(Tables.KEY), call.control("kTable"));
  private final Control start = call.control("kStart");
  private final Control offset = call.control("kOffset");

  ReadBlock(Call call) {
    super(call);
  }

  /** The point at which a block starts. */
  static int first(double position) {
    int point = Numbers.truncate(position);
    if (point < 0) {
      throw new Fault("a block cannot start at point " + point);
    }
    return point;
  }

  @Override
  public void perform(int from, int to) {
    Table table = choice.get();
    int point = first(start.get() + offset.get());
    for (int i = from; i < to; i++) {
      point = table.wrap(point);
      out[i] = table.points()[point++];
    }
  }
}
