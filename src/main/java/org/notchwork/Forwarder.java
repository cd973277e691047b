package org.notchwork;

import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.Problem;

/** Passes what a performance says on to the host. */
record Forwarder(PieceListener host) implements Listener {
  @Override
  public void printed(String text) {
    host.printed(text);
  }

  @Override
  public void problem(Problem problem) {
    host.diagnosed(new Diagnostic(problem));
  }
}
