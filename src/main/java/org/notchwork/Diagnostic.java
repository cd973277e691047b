package org.notchwork;

import java.util.Objects;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;

/** Something wrong with a piece, and where. Its {@code toString} is one line for people. */
public final class Diagnostic {
  /** How bad it is. */
  public enum Kind {
    /** The piece goes on, and sounds as it does in Csound. */
    WARNING,
    /** The piece was refused, or a note was ended. */
    ERROR,
    /** Valid Csound that Notchwork does not implement. */
    UNSUPPORTED
  }

  private final Problem problem;
  private final Position position;

  Diagnostic(Problem problem) {
    this.problem = problem;
    position = Objects.requireNonNullElse(problem.position(), new Position("", 0, 0, ""));
  }

  /** {@return how bad it is} */
  public Kind kind() {
    return Kind.valueOf(problem.kind().name());
  }

  /** {@return the cause, without the place} */
  public String message() {
    return problem.message();
  }

  /** {@return the file's name, or the empty string if no text is to blame} */
  public String file() {
    return position.file();
  }

  /** {@return the line, counted from 1, or 0 if no text is to blame} */
  public int line() {
    return position.line();
  }

  /** {@return the column, counted from 1, or 0 if no text is to blame} */
  public int column() {
    return position.column();
  }

  @Override
  public String toString() {
    return problem.toString();
  }
}
