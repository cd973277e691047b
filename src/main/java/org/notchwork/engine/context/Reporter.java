package org.notchwork.engine.context;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Note;
import org.notchwork.unit.Site;

/** Words what goes wrong in a performance with its instrument, line and time, and counts it. */
public final class Reporter {
  /** One line of an orchestra can go wrong in every note, and nobody reads them all. */
  public static final int MOST_PER_LINE = 5;

  private final Listener listener;

  private final Clock clock;
  private final Map<String, Integer> reportsByLine = new HashMap<>();
  private int errors;

  Reporter(Listener listener, Clock clock) {
    this.listener = listener;

    this.clock = clock;
  }

  public int errors() {
    return errors;
  }

  public void print(String text) {
    listener.printed(text);
  }

  public void noteStarted(Note note) {
    listener.noteStarted(note.p1(), note.label(), lineOf(note), clock.seconds());
  }

  public void noteEnded(Note note) {
    listener.noteEnded(note.p1(), note.label(), lineOf(note), clock.seconds());
  }

  /** For an event that does not get as far as a note. */
  public void fault(ScoreEvent event, Fault fault) {
    error(fault, event.position(), fault.getMessage() + " (at " + seconds(clock.seconds()) + ")");
  }

  public void warn(ScoreEvent event, String message) {
    report(Problem.warning(event.position(), message + " (at " + seconds(clock.seconds()) + ")"));
  }

  /**
   * Counts a fault that ends a note or an event, or throws a Refusal for one that ends the piece.
   */
  public void error(Fault fault, @Nullable Position position, String message) {
    switch (fault.kind()) {
      case PAST_A_LIMIT -> throw new Refusal(position, message);
      case UNSUPPORTED -> throw new Refusal(Problem.unsupported(position, message));
      default -> {
        errors++;
        report(Problem.error(position, message));
      }
    }
  }

  public void report(Problem problem) {
    Position position = problem.position();
    String line = problem.kind() + " " + position;
    int count = reportsByLine.getOrDefault(line, 0) + 1;
    if (position == null || count <= MOST_PER_LINE) {
      reportsByLine.put(line, count);
      boolean lastShown = position != null && count == MOST_PER_LINE;
      String more = lastShown ? "; no more are shown for this line" : "";
      listener.problem(new Problem(problem.kind(), position, problem.message() + more));
    }
  }

  public static String describe(Note note, @Nullable Site site, String message, double time) {
    String opcode = site == null || site.opcode().isEmpty() ? "" : site.opcode() + ": ";
    if (note.number() == 0) {
      return opcode + message;
    }

    return opcode + message + " (instr " + note.label() + " at " + seconds(time) + ")";
  }

  private static String seconds(double time) {
    long millis = Math.round(time * 1000);
    return millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1) + " s";
  }

  public static @Nullable Position lineOf(Note note) {
    ScoreEvent event = note.event();
    return event == null ? null : event.position();
  }
}
