package org.notchwork.opcode.event;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;

/**
 * Steps through the entries of a table. A positive loop point is where it wraps to its start, a
 * negative one makes it go backwards, and one equal to the start makes it stop at the end.
 */
final class Sequence {
  int index;
  boolean finished;

  private final Tables tables;
  private final Control start;
  private final Control loop;
  private final Control firstIndex;
  private final Control number;
  private Table table = Table.NONE;
  private int tableNumber;

  /** Takes the next four inputs. */
  Sequence(Call call) {
    tables = call.reads(Tables.KEY);
    start = call.control("kStart");
    loop = call.control("kLoop");
    firstIndex = call.control("kFirstIndex");
    number = call.control("kTable");
  }

  void restart() {
    table = tables.find(number.get());
    tableNumber = (int) number.get();
    finished = false;
    rewind();
  }

  void rewind() {
    index = (int) firstIndex.get();
  }

  double[] entries() {
    if (tableNumber != (int) number.get()) {
      table = tables.find(number.get());
      tableNumber = (int) number.get();
    }
    return table.ready().points();
  }

  int start() {
    return (int) start.get();
  }

  /**
   * Moves on, and returns whether the end has been reached for good.
   *
   * @param forward how far to go if the loop point is positive
   * @param lowest the last index before a backward sequence wraps
   */
  boolean advance(int forward, int lowest) {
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
