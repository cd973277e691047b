package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** The errors and warnings found so far in an orchestra. */
final class Problems {
  /** Past this many, more would only bury the first. */
  private static final int MOST = 100;

  private final List<Problem> problems = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  void add(Refusal refusal) {
    for (Problem problem : refusal.problems()) {
      add(problem);
    }
  }

  /** Each use of an unknown opcode comes with the same object, which counts once. */
  void add(Problem problem) {
    for (Problem known : problems) {
      if (known == problem) {
        return;
      }
    }
    problems.add(problem);
    if (problems.size() >= MOST) {
      refuseIfAny();
    }
  }

  void warn(Place place, int at, String message) {
    if (warnings.size() < MOST) {
      warnings.add(Problem.warning(place.text().positionOf(at), message));
    }
  }

  List<Problem> warnings() {
    return warnings;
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
