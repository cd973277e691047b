package org.notchwork.opcode.gen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Environment;
import org.notchwork.engine.TableStatements;
import org.notchwork.score.ScoreEvent;

/** Carries out the score's f statements. */
public final class ScoreTables implements TableStatements {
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

  @Override
  public void execute(ScoreEvent statement, Environment environment) {
    environment.get(Tables.KEY).define(statement);
  }
}
