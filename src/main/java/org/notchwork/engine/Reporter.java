package org.notchwork.engine;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.score.ScoreEvent;
import org.notchwork.source.Position;
import org.notchwork.source.Problem;
import org.notchwork.source.Refusal;

/** Words what goes wrong in a performance with its instrument, line and time, and counts it. */
final class Reporter {
  /** One line of an orchestra can go wrong in every note, and nobody reads them all. */
  private static final int MOST_PER_LINE = 5;

  private final Listener listener;
  private final Setup setup;
  private final Clock clock;
  private final Map<String, Integer> reportsByLine = new HashMap<>();
  private int errors;

  Reporter(Listener listener, Setup setup, Clock clock) {
    this.listener = listener;
    this.setup = setup;
    this.clock = clock;
  }

  int errors() {
    return errors;
  }

  void print(String text) {
    listener.printed(text);
  }

  void noteStarted(Note note) {
    listener.noteStarted(note.pField(1).get(), labelOf(note), lineOf(note), clock.seconds());
  }

  void noteEnded(Note note) {
    listener.noteEnded(note.pField(1).get(), labelOf(note), lineOf(note), clock.seconds());
  }

  void warn(Note note, Site site, String message) {
    Problem warning = Problem.warning(site.position(), describe(note, site, message));
    if (note.periodOfSpan == Note.IN_STEP) {
      report(warning);
    } else if (note.warnings.size() <= MOST_PER_LINE) {
      note.warnings.add(warning);
    }
  }

  /** Reports a fault that ends a note, or throws a Refusal for one that ends the piece. */
  void fault(Note note, Fault fault) {
    Site site = fault.site();
    Position position = site == null ? lineOf(note) : site.position();
    if (position == null) {
      position = note.blueprint.siteOf(0).position(); // a scheduled note has no line in the score
    }
    String message = describe(note, site, String.valueOf(fault.getMessage()));
    if (note.number == 0 && fault.kind() != Fault.Kind.UNSUPPORTED) {
      throw new Refusal(position, message);
    }
    error(fault, position, message);
  }

  /** As {@link #fault}, for an event that does not get as far as a note. */
  void fault(ScoreEvent event, Fault fault) {
    error(fault, event.position(), fault.getMessage() + " (at " + seconds(clock.seconds()) + ")");
  }

  void warn(ScoreEvent event, String message) {
    report(Problem.warning(event.position(), message + " (at " + seconds(clock.seconds()) + ")"));
  }

  private void error(Fault fault, @Nullable Position position, String message) {
    switch (fault.kind()) {
      case PAST_A_LIMIT -> throw new Refusal(position, message);
      case UNSUPPORTED -> throw new Refusal(Problem.unsupported(position, message));
      default -> {
        errors++;
        report(Problem.error(position, message));
      }
    }
  }

  void report(Problem problem) {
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

  private String describe(Note note, @Nullable Site site, String message) {
    String opcode = site == null || site.opcode().isEmpty() ? "" : site.opcode() + ": ";
    if (note.number == 0) {
      return opcode + message;
    }
    // A note that is rendered ahead of the others has its own time.
    double time = note.period * note.ksmps() / setup.sampleRate();
    return opcode + message + " (instr " + labelOf(note) + " at " + seconds(time) + ")";
  }

  private static String seconds(double time) {
    long millis = Math.round(time * 1000);
    return millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1) + " s";
  }

  private static String labelOf(Note note) {
    return note.instrument.label(note.number);
  }

  private static @Nullable Position lineOf(Note note) {
    ScoreEvent event = note.event();
    return event == null ? null : event.position();
  }
}
