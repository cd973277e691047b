package org.notchwork.opcode.gen;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Environment;
import org.notchwork.engine.Fault;
import org.notchwork.engine.Numbers;
import org.notchwork.score.ScoreEvent;

/** The function tables of one performance, by number. Number -1 is a built-in sine. */
public final class Tables {
  public static final Environment.Key<Tables> KEY = new Environment.Key<>(Tables::new);

  private static final int SINE = -1;
  private static final int SINE_LENGTH = 16384;
  private static final int FIRST_AUTOMATIC_NUMBER = 101;

  private final Environment environment;
  private final Map<Integer, Table> byNumber = new ConcurrentHashMap<>();
  private final Map<String, Integer> madeOnce = new HashMap<>();
  private int lowestFree = FIRST_AUTOMATIC_NUMBER;

  private Tables(Environment environment) {
    this.environment = environment;
  }

  /** A table of any length. Notes that are rendered in parallel may call this. */
  public Table find(double number) {
    Table table = lookUp(number);
    if (table == null) {
      throw new Fault(missing(number));
    }
    return table;
  }

  /** Quirk: some opcodes leave a note whose table is missing in place, silent, until its end. */
  public Table findOrSilence(double number) {
    Table table = lookUp(number);
    if (table == null) {
      throw Fault.silencing(missing(number));
    }
    return table;
  }

  public @Nullable Table lookUp(double number) {
    int rounded = Numbers.round(number);
    Table table = byNumber.get(rounded);
    if (table == null && rounded == SINE) {
      table = sine();
      byNumber.put(SINE, table);
    }
    return table;
  }

  public static String missing(double number) {
    return "there is no table " + Numbers.round(number);
  }

  /** A table for an opcode that addresses it by phase. */
  public Table findPowerOfTwo(double number) {
    Table table = find(number);
    if (!table.takesPhase()) {
      throw new Fault(
          "table " + Numbers.round(number) + " needs a size that is a power of two, or one more");
    }
    return table;
  }

  /** Carries out an f statement, and returns the table's number; for p1 = 0, a free one. */
  public int define(ScoreEvent statement) {
    int number = Numbers.round(statement.number(1));
    if (number < 0) {
      find(-number);
      delete(-number);
      return 0;
    }
    while (number == 0) {
      number = byNumber.containsKey(lowestFree) ? 0 : lowestFree;
      lowestFree += number == 0 ? 1 : 0;
    }
    Table made;
    try {
      made = Generators.make(statement, this, environment);
    } catch (Fault fault) {
      if (Generators.clearsTable(statement)) {
        delete(number);
      }
      throw fault;
    }
    Table old = byNumber.get(number);
    if (old != null && old.takesPhase() == made.takesPhase()) {
      old.become(made);
    } else {
      byNumber.put(number, made);
    }
    return number;
  }

  /** As {@link #define}, unless the same statement has been given to this method before. */
  public int defineOnce(ScoreEvent statement) {
    StringBuilder key = new StringBuilder();
    for (int field = 1; field <= statement.count(); field++) {
      key.append(statement.number(field)).append(statement.text(field));
    }
    Integer number = madeOnce.get(key.toString());
    if (number == null) {
      number = define(statement);
      madeOnce.put(key.toString(), number);
    }
    return number;
  }

  public void delete(int number) {
    byNumber.remove(number);
    if (number >= FIRST_AUTOMATIC_NUMBER) {
      lowestFree = Math.min(lowestFree, number);
    }
  }

  private static Table sine() {
    Table table = new Table(SINE_LENGTH, true);
    table.setSound(new Table.Sound(0, 1, 0, null)); // Csound gives it no sample rate
    double[] points = table.points();
    for (int i = 1; i < SINE_LENGTH; i++) {
      points[i] = Math.sin(i * (2 * Math.PI / SINE_LENGTH));
    }
    return table;
  }
}
