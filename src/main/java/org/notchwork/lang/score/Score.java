package org.notchwork.lang.score;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole score, ready to perform.
 *
 * @param events section after section, each in order of time; the last is the end
 * @param seed the state of the generator that the score's ~ drew from, which opcodes go on with
 */
public record Score(List<ScoreEvent> events, int seed) {
  /** What z stands for: some 25,000 years. */
  public static final double FOREVER = 800_000_000_000.0;

  /** From so many seconds on, a time is taken for z, which a tempo may have shortened. */
  public static final double ENDLESS = FOREVER / 1000;

  /** A score with nothing in it waits for events from elsewhere. */
  public static Score empty() {
    ScoreEvent wait =
        new ScoreEvent(ScoreEvent.Kind.TABLE, new double[] {0, FOREVER}, null, FOREVER, 0, null, 0);
    ScoreEvent end = ScoreEvent.of(ScoreEvent.Kind.END, new double[0], null);
    return new Score(List.of(wait, end), Lehmer.DEFAULT_SEED);
  }

  /** The length as written, which release times and the orchestra's own events may add to. */
  public double seconds() {
    double before = 0;
    double section = 0;
    for (ScoreEvent event : events) {
      section = Math.max(section, endOf(event));
      if (event.kind() == ScoreEvent.Kind.END_OF_SECTION) {
        before += section;
        section = 0;
      }
    }
    return before + section;
  }

  private static double endOf(ScoreEvent event) {
    return event.number(2)
        + (event.kind() == ScoreEvent.Kind.NOTE ? Math.max(0, event.number(3)) : 0);
  }

  /** The first event that makes the score last for ever, if one does. */
  public @Nullable ScoreEvent endlessEvent() {
    for (ScoreEvent event : events) {
      if (endOf(event) >= ENDLESS) {
        return event;
      }
    }
    return null;
  }
}
