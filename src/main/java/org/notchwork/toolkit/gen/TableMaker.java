package org.notchwork.toolkit.gen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/** Carries out f statements, of the score or of the orchestra. */
public final class TableMaker {
  public static final Environment.Key<TableMaker> KEY =
      Environment.Key.onEngineThread(TableMaker::new);

  private final Environment environment;
  private final Tables tables;
  private final Map<String, Integer> madeOnce = new HashMap<>();

  private TableMaker(Environment environment) {
    this.environment = environment;
    tables = environment.get(Tables.KEY);
  }

  /** What Notchwork lacks for a statement, if anything; known before the performance starts. */
  public static @Nullable String unsupportedIn(ScoreEvent statement) {
    return statement.count() > 4 && statement.number(1) > 0
        ? Generators.unsupportedIn(statement)
        : null;
  }

  /** The names of the GEN routines. */
  public static List<String> names() {
    return Generators.NAMES;
  }

  /** Makes or deletes a table, and returns its number; for p1 = 0, a free one. */
  public int define(ScoreEvent statement) {
    int asked = Numbers.round(statement.number(1));
    if (asked < 0) {
      tables.find(-asked);
      tables.delete(-asked);
      return 0;
    }
    int number = asked == 0 ? tables.freeNumber() : asked;
    try {
      Table made = Generators.make(number, statement, tables, environment);
      made.setStatement(statement);
      tables.put(number, made);
    } catch (Fault fault) {
      if (Generators.clearsTable(statement)) {
        tables.delete(number);
      }
      throw fault;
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
}
