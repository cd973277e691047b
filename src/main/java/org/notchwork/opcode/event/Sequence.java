package org.notchwork.opcode.event;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * Steps through the entries of a table. A positive loop point is where it wraps to its start, a
 * negative one makes it go backwards, and one equal to the start makes it stop at the end.
 */
abstract class Sequence extends Opcode {
  int index;
  boolean finished;

  private final Tables tables;
  private final Control start;
  private final Control loop;
  private final Control firstIndex;
  private final Control number;
  private Table table = Table.NONE;
  private int tableNumber;

  /** The start, the loop point, the first index and the table are the inputs from {@code at}. */
  Sequence(Call call, int at) {
    super(call);
    tables = call.reads(Tables.KEY);
    start = call.control(at);
    loop = call.control(at + 1);
    firstIndex = call.control(at + 2);
    number = call.control(at + 3);
  }

  @Override
  public void init() {
    table = tables.find(number.get());
    tableNumber = (int) number.get();
    finished = false;
    rewind();
  }

  final void rewind() {
    index = (int) firstIndex.get();
  }

  final double[] entries() {
    if (tableNumber != (int) number.get()) {
      table = tables.find(number.get());
      tableNumber = (int) number.get();
    }
    return table.ready().points();
  }

  final int start() {
    return (int) start.get();
  }

  /**
   * Moves on, and returns whether the end has been reached for good.
   *
   * @param forward how far to go if the loop point is positive
   * @param lowest the last index before a backward sequence wraps
   */
  final boolean advance(int forward, int lowest) {
    int end = (int) loop.get();
    if (end == 0) {
      return false;
    }
    index = end > 0 ? (index + forward) % end : index - 1;
    boolean wraps = end > 0 ? index == 0 : index < lowest;
    if (wraps && end > 0) {
      index = start();
    } else if (wraps) {
      int span = -end - start();
      if (span <= 0) {
        throw new Fault("a backward loop must end above its start");
      }
      index = lowest + Math.floorMod(index - lowest, span);
    }
    return wraps && start() == end;
  }
}
