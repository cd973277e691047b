package org.notchwork.opcode.table;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.value.Control;

/** The table, scale, offset and wrapping with which an index becomes a point. */
final class Addressing {
  private static final String OPTIONS = "Table, iNormalised=0, iOffset=0, iWrap=0";
  static final String PARAMETERS = "i" + OPTIONS;
  static final String SWITCHING_PARAMETERS = "k" + OPTIONS;

  Table table = Table.NONE;
  int wrapMode;

  private final TableChoice choice;
  private final Control[] parameters;
  final boolean switches;
  double scale;

  Addressing(Tables tables, Control[] parameters, boolean switches) {
    this.parameters = parameters;
    this.switches = switches;
    choice = new TableChoice(tables, parameters[0]);
  }

  /** Only an i-rate read takes a wrap argument between -1 and 1 to be set. */
  void start(boolean anyValueWraps) {
    wrapMode = anyValueWraps && parameters[3].get() != 0 ? 1 : (int) parameters[3].get();
    if (!switches) {
      choose();
    }
  }

  /** Before each block. */
  void follow() {
    if (switches) {
      choose();
    }
  }

  private void choose() {
    table = choice.get();
    scale = parameters[1].get() == 0 ? 1 : table.length();
  }

  double offset() {
    return parameters[2].get();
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
    return wrapMode != 0 ? table.wrap(point) : point < 0 ? 0 : Math.min(point, length - 1);
  }
}
