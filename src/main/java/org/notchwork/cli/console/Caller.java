package org.notchwork.cli.console;

import org.notchwork.lang.source.WorkingFolder;

/** Whoever asked for a render: this process's user, a resident's client, or a batch or a watch. */
public class Caller {
  /** While this is open, an interrupt reaches the work. */
  public interface Heeding extends AutoCloseable {
    @Override
    void close();
  }

  public static final Caller PROCESS = new Caller(WorkingFolder.OF_PROCESS);

  private final WorkingFolder folder;

  Caller(WorkingFolder folder) {
    this.folder = folder;
  }

  public final WorkingFolder folder() {
    return folder;
  }

  /** Has Ctrl-C call {@code stop}. */
  public Heeding onInterrupt(Runnable stop) {
    return Interrupt.calls(stop);
  }

  /** Whether an interrupted render is to be kept and reported. */
  public boolean wantsPartial() {
    return true;
  }

  /**
   * Comes before any use of what only the user's own process has, such as its standard input or a
   * sound card. Where this is not that process, it does not return.
   */
  public void requireOwnProcess() {}
}
