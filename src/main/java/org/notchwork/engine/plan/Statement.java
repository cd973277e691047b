package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.List;

/** One instruction, or several that must take each period together before any takes the next. */
final class Statement {
  /** The indices of its instructions, in order. */
  final List<Integer> instructions = new ArrayList<>();

  final Effects effects = new Effects();

  /** Whether it reads what it wrote in the last period. */
  boolean carries;

  boolean leads;

  /** Why it is taken period by period, if it is. */
  Excerpt.Reason reason = Excerpt.Reason.FEEDBACK;

  int first() {
    return instructions.get(0);
  }

  int last() {
    return instructions.get(instructions.size() - 1);
  }

  void append(Statement next) {
    instructions.addAll(next.instructions);
    effects.then(next.effects);
  }
}
