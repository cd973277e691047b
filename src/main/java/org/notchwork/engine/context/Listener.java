package org.notchwork.engine.context;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;

/** Hears what happens in a performance. Times are in seconds from its start. */
public interface Listener {
  void printed(String text);

  void problem(Problem problem);

  default void noteStarted(double p1, String instrument, @Nullable Position line, double time) {}

  default void noteEnded(double p1, String instrument, @Nullable Position line, double time) {}
}
