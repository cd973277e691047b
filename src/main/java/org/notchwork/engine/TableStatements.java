package org.notchwork.engine;

import org.jspecify.annotations.Nullable;
import org.notchwork.score.ScoreEvent;

/** Carries out the score's f statements. */
public interface TableStatements {
  /** What is known to be unsupported in a statement before the performance starts, if anything. */
  @Nullable String unsupportedIn(ScoreEvent statement);

  /** Makes or deletes the table, or throws a {@link Fault}. */
  void execute(ScoreEvent statement, Environment environment);
}
