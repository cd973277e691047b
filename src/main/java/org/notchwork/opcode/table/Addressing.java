package org.notchwork.opcode.table;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;

/** The table, scale, offset and wrapping with which an index becomes a point. */
final class Addressing {
  Table table = Table.NONE;
  int wrapMode;

  private final TableChoice choice;
  private final Control normalised;
  private final Control offset;
  private final Control wrap;
  private final boolean switches;
  double scale;

  /** Takes the next four inputs. */
  Addressing(Call call, Tables tables, boolean switches) {
    this.switches = switches;
    choice = new TableChoice(tables, call.control(switches ? "kTable" : "iTable"));
    normalised = call.control("iNormalised=0");
    offset = call.control("iOffset=0");
    wrap = call.control("iWrap=0");
  }

  /** Only an i-rate read takes a wrap argument between -1 and 1 to be set. */
  void start(boolean anyValueWraps) {
    wrapMode = anyValueWraps && wrap.get() != 0 ? 1 : (int) wrap.get();
    if (!switches) {
      choose();
    }
  }

  /** Before each range. */
  void follow() {
    if (switches) {
      choose();
    }
  }

  private void choose() {
    table = choice.get();
    scale = normalised.get() == 0 ? 1 : table.length();
  }

  double offset() {
    return offset.get();
  }

  double position(double index) {
    return (index + offset()) * scale;
  }

  /** Whether even a point inside the table is moved. See {@link Table#wrap}. */
  boolean wrapsOddly() {
    return wrapMode != 0 && table.length() > 1 && table.wrap(1) != 1;
  }

  /** Wraps or limits the whole part of a position. */
  int point(int point) {
    int length = table.ready().length();
    return wrapMode != 0 ? wrapped(point) : point < 0 ? 0 : Math.min(point, length - 1);
  }

  private int wrapped(int point) {
    if (table.isUnmasked() && !switches && (point < 0 || point > table.length())) {
      throw new Fault(
          "Csound cannot wrap a GEN23 table of size 0 that holds a power of two of numbers,"
              + " and touches stray memory; give the table its size");
    }
    return table.wrap(point);
  }
}
