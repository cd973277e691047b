package org.notchwork.lang.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/**
 * Reads the score lines of scoreline_i and of a host: no sorting, no tempo, and only . to carry.
 */
public final class EventLines {
  public static final String IN_THE_PAST =
      "as in Csound, an event with a negative start is dropped";

  private EventLines() {}

  /** Throws a Refusal for a line that is not an event. */
  public static List<ScoreEvent> read(String name, String lines) {
    return read(name, lines, false);
  }

  /**
   * Quirk: of what an orchestra sends, a line with anything but numbers and strings is dropped,
   * even for a comment, and so is one that starts in the past. A d line loses the fraction of p1.
   */
  public static List<ScoreEvent> readFromOrchestra(
      String name, String lines, Consumer<String> warn) {
    StringBuilder kept = new StringBuilder();
    for (String line : lines.split("\n")) {
      String text = line.strip();
      if (isPlain(text)) {
        kept.append(text).append('\n');
      } else if (!text.isEmpty() && !text.startsWith(";") && !text.startsWith("//")) {
        warn.accept(
            "as in Csound, a line with more than an event's numbers and strings is dropped: "
                + text);
      }
    }
    List<ScoreEvent> events = read(name, kept.toString(), true);
    if (events.removeIf(event -> event.number(2) < 0)) {
      warn.accept(IN_THE_PAST);
    }
    return events;
  }

  private static boolean isPlain(String line) {
    boolean quoted = false;
    for (int i = 1; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' && line.charAt(i - 1) != '\\') {
        quoted = !quoted;
      } else if (!quoted && "0123456789+-.eE \t".indexOf(c) < 0) {
        return false;
      }
    }
    return !line.isEmpty() && "idfaqe".indexOf(line.charAt(0)) >= 0;
  }

  private static List<ScoreEvent> read(String name, String lines, boolean fromOrchestra) {
    MappedText text = Preprocessor.score(SourceFile.of(name, lines), Map.of(), FileFinder.none());
    List<ScoreEvent> events = new ArrayList<>();
    Consumer<Line> gather =
        line -> {
          ScoreEvent previous = events.isEmpty() ? null : events.get(events.size() - 1);
          events.add(eventOf(line, previous, text, fromOrchestra));
        };
    new Statements(text, new Lehmer(Lehmer.DEFAULT_SEED), new Warnings(text, none -> {}), gather)
        .eventLines();
    return events;
  }

  private static ScoreEvent eventOf(
      Line line, @Nullable ScoreEvent previous, MappedText text, boolean fromOrchestra) {
    List<Field> fields = new ArrayList<>(line.fields());
    for (String word : line.rest().split(" ")) {
      if (!word.isBlank()) {
        fields.add(Field.ofNumber(word.trim()));
      }
    }
    double[] numbers = new double[fields.size()];
    String[] texts = new String[fields.size()];
    for (int i = 0; i < numbers.length; i++) {
      Field field = fields.get(i);
      if (field.form() == Field.Form.CARRY && previous != null && i < previous.count()) {
        numbers[i] = previous.number(i + 1);
        texts[i] = previous.text(i + 1);
      } else if (field.form() == Field.Form.AFTER_PREVIOUS && previous != null && i == 1) {
        numbers[i] = previous.number(2) + previous.number(3);
      } else if (field.form() == Field.Form.NUMBER || field.form() == Field.Form.STRING) {
        numbers[i] = field.value();
        texts[i] = field.text();
      } else {
        throw new Refusal(
            text.positionOf(line.at()), "p" + (i + 1) + " is not a number or a string");
      }
    }
    if (line.letter() == 'd' && numbers.length > 0) {
      numbers[0] = -Math.abs(fromOrchestra ? (int) numbers[0] : numbers[0]);
      texts[0] = texts[0] == null ? null : "-" + texts[0];
    }
    ScoreEvent.Kind kind = Objects.requireNonNull(ScoreEvent.Kind.of(line.letter()));
    return new ScoreEvent(kind, numbers, texts, 0, 0, text, line.at());
  }
}
