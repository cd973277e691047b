package org.notchwork.opcode.gen;

import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Environment;
import org.notchwork.engine.Fault;
import org.notchwork.engine.TableStatements;
import org.notchwork.score.ScoreEvent;

/** Carries out the score's f statements. */
public final class ScoreTables implements TableStatements {
  @Override
  public @Nullable String unsupportedIn(ScoreEvent statement) {
    return null;
  }

  @Override
  public void execute(ScoreEvent statement, Environment environment) {
    throw Fault.unsupported("GEN routines are not supported");
  }
}
