package org.notchwork.unit;

import org.jspecify.annotations.Nullable;

/**
 * Something that an opcode or a table generator cannot do. The message gives only the cause: the
 * engine adds the opcode, instrument, line and time.
 */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What a fault puts an end to. */
  public enum Kind {
    ENDS_NOTE,
    SILENCES_NOTE,
    PAST_A_LIMIT,
    UNSUPPORTED
  }

  private final Kind kind;
  private transient @Nullable Site site;
  private int step;

  /** Csound's init error or performance error: the note ends and the piece goes on. */
  public Fault(String cause) {
    this(Kind.ENDS_NOTE, cause);
  }

  private Fault(Kind kind, String cause) {
    super(cause, null, false, false);
    this.kind = kind;
  }

  /** Stops the init pass, but the note keeps its time, silent, and so may lengthen the piece. */
  public static Fault silencing(String cause) {
    return new Fault(Kind.SILENCES_NOTE, cause);
  }

  /** For an opcode that is performed although a jump skipped its init. */
  public static Fault notInitialised() {
    return new Fault("not initialised, because the init pass skipped it");
  }

  /** For a file that is missing or damaged, which the exception's message names. */
  public static Fault unreadable(Exception cause) {
    return new Fault(String.valueOf(cause.getMessage()));
  }

  /** Refuses the whole piece. The message names the limit and its value. */
  public static Fault limit(String cause) {
    return new Fault(Kind.PAST_A_LIMIT, cause);
  }

  /** Refuses the whole piece, since going on would silently differ from Csound. */
  public static Fault unsupported(String cause) {
    return new Fault(Kind.UNSUPPORTED, cause);
  }

  /** Whatever an opcode threw, as a fault. Csound would have read or written stray memory. */
  public static Fault of(RuntimeException thrown) {
    if (thrown instanceof Fault fault) {
      return fault;
    }
    if (thrown instanceof IndexOutOfBoundsException
        || thrown instanceof NegativeArraySizeException) {
      return new Fault("an argument is out of range");
    }
    return new Fault("failed with " + thrown);
  }

  /** Says how far into a long range it arose. The periods before that step's are complete. */
  public Fault atStep(int failed) {
    step = failed;
    return this;
  }

  /** 0 if it arose at the start of its range. */
  public int step() {
    return step;
  }

  public Kind kind() {
    return kind;
  }

  public @Nullable Site site() {
    return site;
  }

  /** The innermost site wins, so that a fault in a user-defined opcode points into its body. */
  public Fault at(@Nullable Site where) {
    if (site == null) {
      site = where;
    }
    return this;
  }
}
