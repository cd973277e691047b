package org.notchwork.lang.source;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a piece, and where.
 *
 * @param position absent when no text is to blame, as for a flag on the command line
 */
public record Problem(Kind kind, @Nullable Position position, String message) {
  /** How bad a problem is. */
  public enum Kind {
    WARNING,
    ERROR,
    /** Valid Csound that Notchwork does not implement. */
    UNSUPPORTED
  }

  public static Problem warning(@Nullable Position position, String message) {
    return new Problem(Kind.WARNING, position, message);
  }

  public static Problem error(@Nullable Position position, String message) {
    return new Problem(Kind.ERROR, position, message);
  }

  public static Problem unsupported(@Nullable Position position, String message) {
    return new Problem(Kind.UNSUPPORTED, position, message);
  }

  @Override
  public String toString() {
    return position == null ? message : position + ": " + message;
  }
}
