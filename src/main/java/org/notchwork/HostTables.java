package org.notchwork;

import java.util.Arrays;
import java.util.Objects;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;

/** What a host may read from, and write to, the function tables. */
final class HostTables {
  private HostTables() {}

  static double[] copy(Tables tables, int number) {
    Table table = tables.lookUp(number);
    if (table == null) {
      throw new IllegalArgumentException(Tables.missing(number));
    }
    return Arrays.copyOf(table.points(), table.length());
  }

  static void check(int number, double[] points) {
    int length = Objects.requireNonNull(points, "points").length;
    if (number < 1 || length < 1 || length > Table.MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a table has a number from 1 up and 1 to "
              + Table.MAX_LENGTH
              + " points, not "
              + number
              + " and "
              + length);
    }
  }
}
