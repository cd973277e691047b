package org.notchwork.cli.crosscheck;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;

/** What one of our renders printed, what went wrong in it, and when its notes sounded. */
final class Transcript implements Listener {
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final int MOST_NOTES = 1_000_000;
  private static final int MOST_NAMED = 8;

  private static final class Span {
    final String name;
    final double start;
    double end = Double.POSITIVE_INFINITY;

    Span(String name, double start) {
      this.name = name;
      this.start = start;
    }
  }

  private final StringBuilder printed = new StringBuilder();
  private final List<Span> spans = new ArrayList<>();
  private final Map<String, Deque<Span>> open = new HashMap<>();
  private final List<String> findings = new ArrayList<>();
  private int unnamed;
  private boolean failed;

  @Override
  public void printed(String text) {
    if (printed.length() < MOST_CHARACTERS) {
      printed.append(text);
    }
  }

  @Override
  public void problem(Problem problem) {
    boolean failure = problem.kind() != Problem.Kind.WARNING;
    failed |= failure;
    if (findings.size() < MOST_NAMED * (failure ? 2 : 1)) {
      findings.add((failure ? "failed here: " : "warning: ") + problem);
    } else {
      unnamed++;
    }
  }

  @Override
  public void noteStarted(double p1, String instrument, @Nullable Position line, double time) {
    if (spans.size() < MOST_NOTES) {
      Span span = new Span(nameOf(instrument, line), time);
      spans.add(span);
      open.computeIfAbsent(span.name, name -> new ArrayDeque<>()).add(span);
    }
  }

  @Override
  public void noteEnded(double p1, String instrument, @Nullable Position line, double time) {
    Deque<Span> sounding = open.get(nameOf(instrument, line));
    if (sounding != null && !sounding.isEmpty()) {
      sounding.remove().end = time;
    }
  }

  private static String nameOf(String instrument, @Nullable Position line) {
    return "instr "
        + instrument
        + (line == null
            ? ""
            : " (" + line.file() + ":" + line.line() + ": " + line.lineText().strip() + ")");
  }

  /** The notes that failed, and the warnings. */
  List<String> findings() {
    List<String> all = new ArrayList<>(findings);
    if (unnamed > 0) {
      all.add("and " + unnamed + " more failures or warnings");
    }
    return all;
  }

  boolean hasFailures() {
    return failed;
  }

  String printed() {
    return printed.toString();
  }

  List<String> soundingAt(double seconds) {
    return spans.stream()
        .filter(span -> span.start <= seconds && seconds < span.end)
        .limit(MOST_NAMED)
        .map(span -> String.format(Locale.ROOT, "%s from %.3f s", span.name, span.start))
        .toList();
  }
}
