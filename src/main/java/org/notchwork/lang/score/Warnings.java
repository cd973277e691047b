package org.notchwork.lang.score;

import java.util.function.Consumer;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Problem;

/** Passes on what Csound would put up with in a score, up to a point. */
final class Warnings {
  private static final int MOST = 20;

  private final MappedText text;
  private final Consumer<Problem> listener;
  private int count;

  Warnings(MappedText text, Consumer<Problem> listener) {
    this.text = text;
    this.listener = listener;
  }

  void warn(int at, String message) {
    if (++count <= MOST) {
      String more = count == MOST ? "; no more of the score's warnings are shown" : "";
      listener.accept(Problem.warning(text.positionOf(at), message + more));
    }
  }
}
