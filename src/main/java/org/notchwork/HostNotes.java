package org.notchwork;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.ScoreEvent;

/** Makes events of the numbers that a host gives. */
final class HostNotes {
  private HostNotes() {}

  static ScoreEvent of(
      double p1, @Nullable String name, double start, double duration, double[] more) {
    double[] fields = new double[3 + Objects.requireNonNull(more, "more").length];
    fields[0] = p1;
    fields[1] = start;
    fields[2] = duration;
    System.arraycopy(more, 0, fields, 3, more.length);
    for (int i = 0; i < fields.length; i++) {
      if (Double.isNaN(fields[i])) {
        throw new IllegalArgumentException("p" + (i + 1) + " must be a number, not NaN");
      }
    }
    @Nullable String[] texts = new String[fields.length];
    texts[0] = name;
    return ScoreEvent.of(ScoreEvent.Kind.NOTE, fields, texts);
  }
}
