package org.notchwork.engine;

import org.notchwork.score.ScoreEvent;

/** Carries out the score's f statements. */
public interface TableStatements {

  /** Makes or deletes the table, or throws a {@link Fault}. */
  void execute(ScoreEvent statement, Environment environment);
}
