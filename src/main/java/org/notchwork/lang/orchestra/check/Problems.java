package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** The errors found so far in an orchestra. */
final class Problems {
  /** Past this many, more would only bury the first. */
  private static final int MOST = 100;

  private final List<Problem> problems = new ArrayList<>();

  void add(Refusal refusal) {
    for (Problem problem : refusal.problems()) {
      add(problem);
    }
  }

  void add(Problem problem) {
    problems.add(problem);
    if (problems.size() >= MOST) {
      refuseIfAny();
    }
  }

  boolean isEmpty() {
    return problems.isEmpty();
  }

  void refuseIfAny() {
    if (!problems.isEmpty()) {
      throw new Refusal(problems.subList(0, Math.min(MOST, problems.size())));
    }
  }
}
