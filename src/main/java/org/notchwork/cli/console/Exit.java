package org.notchwork.cli.console;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Cancellation;

/** The exit statuses of every command. */
public final class Exit {
  public static final int SUCCESS = 0;

  /** The command ran, but notes failed or sounds differ. */
  public static final int FAILED = 1;

  public static final int REFUSED = 2;
  public static final int INTERRUPTED = 130;

  private Exit() {}

  /** Words any failure of a command, and returns the status to exit with. */
  public static int after(Throwable failure, Terminal terminal) {
    if (failure instanceof Refusal refusal) {
      refusal.problems().forEach(terminal::show);
    } else if (failure instanceof Cancellation) {
      return INTERRUPTED;
    } else if (failure instanceof IOException broken && Pipes.wasClosed(broken)) {
      return SUCCESS;
    } else if (failure instanceof NoSuchFileException || failure instanceof AccessDeniedException) {
      terminal.error(
          failure.getMessage()
              + (failure instanceof NoSuchFileException
                  ? ": no such file or folder"
                  : ": permission denied"));
    } else if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
      terminal.error(String.valueOf(failure.getMessage()));
    } else if (failure instanceof OutOfMemoryError) {
      terminal.error("this needs more memory than the Java heap's limit (-Xmx)");
    } else {
      StackTraceElement[] trace = failure.getStackTrace();
      terminal.error(
          "a fault in Notchwork itself, which is worth reporting: "
              + failure
              + (trace.length > 0 ? " in " + trace[0] : ""));
    }
    return REFUSED;
  }
}
