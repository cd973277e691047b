package org.notchwork.lang.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that cannot be performed, with every problem found in it. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public Refusal(List<Problem> problems) {
    super(problems.get(0).toString());
    this.problems = List.copyOf(problems);
  }

  public Refusal(Problem problem) {
    this(List.of(problem));
  }

  public Refusal(@Nullable Position position, String message) {
    this(Problem.error(position, message));
  }

  public List<Problem> problems() {
    return problems;
  }
}
