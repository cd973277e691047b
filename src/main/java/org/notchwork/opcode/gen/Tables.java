package org.notchwork.opcode.gen;

import java.util.HashMap;
import java.util.Map;
import org.notchwork.engine.Environment;
import org.notchwork.engine.Fault;
import org.notchwork.engine.Numbers;

/** The function tables of one performance, by number. Number -1 is a built-in sine. */
public final class Tables {
  public static final Environment.Key<Tables> KEY = new Environment.Key<>(Tables::new);

  private static final int SINE_LENGTH = 16384;

  private final Map<Integer, Table> byNumber = new HashMap<>();

  private Tables(Environment environment) {}

  /** A table of any length. */
  public Table find(double number) {
    int rounded = Numbers.round(number);
    if (rounded == -1 && !byNumber.containsKey(-1)) {
      byNumber.put(-1, sine());
    }
    Table table = byNumber.get(rounded);
    if (table == null) {
      throw new Fault("there is no table " + rounded);
    }
    return table;
  }

  /** A table for an opcode that cannot use other lengths. */
  public Table findPowerOfTwo(double number) {
    Table table = find(number);
    if (!table.isPowerOfTwo()) {
      throw new Fault("the length of table " + Numbers.round(number) + " is not a power of two");
    }
    return table;
  }

  private static Table sine() {
    Table table = new Table(SINE_LENGTH);
    for (int i = 1; i < SINE_LENGTH; i++) {
      table.points()[i] = Math.sin(i * (2 * Math.PI / SINE_LENGTH));
    }
    return table;
  }
}
