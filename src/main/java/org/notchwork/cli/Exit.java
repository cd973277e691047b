package org.notchwork.cli;

/** The exit statuses of every command. */
final class Exit {
  static final int SUCCESS = 0;

  /** The command ran, but notes failed or sounds differ. */
  static final int FAILED = 1;

  static final int REFUSED = 2;
  static final int INTERRUPTED = 130;

  private Exit() {}
}
