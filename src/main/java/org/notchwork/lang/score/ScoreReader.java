package org.notchwork.lang.score;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** Reads a preprocessed score, section by section, into events. */
public final class ScoreReader {
  private static final int MAX_EVENTS = 1_000_000;
  static final int MAX_P_FIELDS = 8_000_000;

  private final MappedText text;
  private final ToIntFunction<String> instrumentNumbers;
  private final Warnings warnings;
  private final Lehmer random = new Lehmer(Lehmer.DEFAULT_SEED);
  private final Statements statements;
  private final List<ScoreEvent> events = new ArrayList<>();
  private final Map<String, Integer> marks = new HashMap<>();
  private final Deque<Integer> returns = new ArrayDeque<>();
  private Section section;
  private Line end;
  private boolean carryOn = true;
  private int statementCount;
  private long fieldCount;

  private ScoreReader(
      MappedText text, ToIntFunction<String> instrumentNumbers, Consumer<Problem> listener) {
    this.text = text;
    this.instrumentNumbers = instrumentNumbers;
    this.warnings = new Warnings(text, listener);
    this.statements = new Statements(text, random, warnings, this::carryOut);
    this.end = new Line(text.text().length(), 'e', List.of(), "");
    this.section = new Section(instrumentNumbers, warnings);
  }

  /**
   * {@code instrumentNumbers} gives the number of a named instrument, by which notes are sorted.
   */
  public static Score read(
      MappedText text, ToIntFunction<String> instrumentNumbers, Consumer<Problem> warnings) {
    return new ScoreReader(text, instrumentNumbers, warnings).readAll();
  }

  private Score readAll() {
    statements.score();
    boolean isEmpty = events.isEmpty() && section.statements.isEmpty();
    finishSection(end);
    return isEmpty && events.size() == 1 && waitsForEver()
        ? Score.empty()
        : new Score(events, random.state());
  }

  /** Quirk: an empty score waits for events, unless a written e is its last statement. */
  private boolean waitsForEver() {
    return end.at() == text.text().length() || statements.hasMore();
  }

  private void carryOut(Line line) {
    if (line.letter() != 'e' && ++statementCount > MAX_EVENTS) {
      throw error(line, "a score may have at most " + MAX_EVENTS + " statements");
    }
    double value = line.fields().isEmpty() ? 0 : line.fields().get(0).exact();
    switch (line.letter()) {
      case 'b' -> section.clockBase = value;
      case 'B' -> section.clockBase += value;
      case 'v' -> section.timeFactor = value;
      case 'C' -> carryOn = value != 0;
      case 'y' -> seed(line.rest().trim());
      case 'x' -> {} // its token holds all that it skips
      case 'e' -> end = line;
      case 'm' -> marks.put(nameIn(line), statements.offset());
      case 'n' -> repeat(line);
      case 's' -> endSection(line);
      case 'w' ->
          throw new Refusal(
              Problem.unsupported(
                  text.positionOf(line.at()),
                  "a score that is already sorted (w) is not supported"));
      default -> {
        fieldCount += section.add(line.letter(), line.at(), line.fields(), carryOn);
        if (fieldCount > MAX_P_FIELDS) {
          throw error(line, "a score may have at most " + MAX_P_FIELDS + " p-fields in all");
        }
      }
    }
  }

  private void seed(String argument) {
    random.seed(
        argument.isEmpty() ? Lehmer.seedFromClock() : (int) Field.ofNumber(argument).lenient());
  }

  private static String nameIn(Line line) {
    String rest = line.rest().trim();
    int end = 0;
    while (end < rest.length()
        && (Character.isLetterOrDigit(rest.charAt(end)) || rest.charAt(end) == '_')) {
      end++;
    }
    return rest.substring(0, end);
  }

  /** Reads again from a mark to the next end of a section. */
  private void repeat(Line line) {
    Integer mark = marks.get(nameIn(line));
    if (mark == null) {
      warnings.warn(line.at(), "there is no mark '" + nameIn(line) + "' to repeat");
    } else {
      returns.push(statements.offset());
      statements.seek(mark);
    }
  }

  private void endSection(Line line) {
    // Csound drops a section with nothing in it, even one that is given a length.
    if (!section.statements.isEmpty()) {
      finishSection(line);
    }
    Section next = new Section(instrumentNumbers, warnings);
    if (!returns.isEmpty()) {
      statements.seek(returns.pop());
      next.clockBase = section.clockBase;
      next.timeFactor = section.timeFactor;
    }
    section = next;
  }

  private void finishSection(Line closer) {
    Statement[] sorted = section.statements.toArray(new Statement[0]);
    Smoothsort.sort(sorted);
    Statement tempoStatement = null;
    for (Statement statement : sorted) {
      if (statement.letter == 't' && tempoStatement != null) {
        warnings.warn(
            statement.at,
            "a section takes one t statement; this one is ignored, where Csound garbles the section");
      } else if (statement.letter == 't') {
        tempoStatement = statement;
      }
    }
    Tempo tempo = Tempo.of(tempoStatement, warnings);
    for (Statement statement : sorted) {
      boolean timed = statement.letter == 'i' || statement.letter == 'a';
      statement.startTime =
          statement.letter == 'd' ? statement.start : tempo.timeOf(statement.start);
      statement.duration =
          timed ? tempo.durationOf(statement.start, statement.length) : statement.length;
    }
    int eventsBefore = events.size();
    References.link(sorted);
    References references = new References(random, warnings);
    for (Statement statement : sorted) {
      ScoreEvent.Kind kind = ScoreEvent.Kind.of(statement.letter);
      boolean opens = events.size() == eventsBefore;
      if (statement.letter == 'f' && statement.fields.length < 2 && opens) {
        // Quirk: Csound's p2 is left over from its note of the tempo.
        double time = tempoStatement == null ? 60 : tempoStatement.field(2).lenient();
        warnings.warn(statement.at, "f has no time, so as in Csound all waits for " + time + " s");
        events.add(waitUntil(time, 0, statement.at));
      } else if (kind != null && statement.fields.length > 0) {
        events.add(eventOf(kind, statement, references));
      }
    }
    addEnd(closer, tempo);
  }

  private ScoreEvent eventOf(ScoreEvent.Kind kind, Statement statement, References references) {
    double[] numbers = new double[statement.fields.length];
    String[] texts = null;
    for (int i = 0; i < numbers.length; i++) {
      Field field = references.resolve(statement, i + 1);
      double third = kind == ScoreEvent.Kind.TABLE ? (int) statement.length : statement.duration;
      numbers[i] = i == 1 ? statement.startTime : i == 2 ? third : field.lenient();
      if (field.form() == Field.Form.STRING) {
        texts = texts == null ? new String[numbers.length] : texts;
        texts[i] = field.text();
      }
    }
    return new ScoreEvent(
        kind, numbers, texts, statement.start, statement.length, text, statement.at);
  }

  /** A time after s or e, with a blank before it, makes the section last at least that long. */
  private void addEnd(Line closer, Tempo tempo) {
    String rest = closer.rest().replace('\t', ' ');
    Field length = Field.ofNumber(rest.startsWith(" ") ? (rest.trim() + " x").split(" ")[0] : "");
    if (length.form() == Field.Form.NUMBER) {
      events.add(waitUntil(tempo.timeOf(length.value()), length.value(), closer.at()));
    }
    ScoreEvent.Kind kind =
        closer.letter() == 's' ? ScoreEvent.Kind.END_OF_SECTION : ScoreEvent.Kind.END;
    events.add(new ScoreEvent(kind, new double[0], null, 0, 0, text, closer.at()));
  }

  private ScoreEvent waitUntil(double seconds, double beats, int at) {
    double[] fields = {0, toMicroseconds(seconds)};
    return new ScoreEvent(ScoreEvent.Kind.TABLE, fields, null, toMicroseconds(beats), 0, text, at);
  }

  /** What is left of a number that Csound has passed on as text with six decimals. */
  public static double toMicroseconds(double value) {
    return Math.abs(value) < 1e9 ? Math.rint(value * 1e6) / 1e6 : value;
  }

  private Refusal error(Line line, String message) {
    return new Refusal(text.positionOf(line.at()), message);
  }
}
