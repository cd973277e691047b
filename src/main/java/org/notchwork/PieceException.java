package org.notchwork;

import java.util.List;
import java.util.stream.Collectors;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** A piece was refused, or went past a limit while it was performed. */
public final class PieceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  PieceException(Refusal refusal) {
    super(refusal.problems().stream().map(Problem::toString).collect(Collectors.joining("\n")));
    diagnostics = refusal.problems().stream().map(Diagnostic::new).toList();
  }

  /** {@return everything that was found to be wrong} */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
