package org.notchwork.lang.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills in the p-fields that depend on neighbouring notes with the same p1: np, pp and ramps. */
final class References {
  private final Lehmer random;
  private final Warnings warnings;

  /** For each p1 and p-field, the ends of the ramp that was last met. */
  private final Map<String, Statement[]> ramps = new HashMap<>();

  References(Lehmer random, Warnings warnings) {
    this.random = random;
    this.warnings = warnings;
  }

  /** Named instruments get no neighbours, because Csound compares their p1 as a NaN. */
  static void link(Statement[] sorted) {
    Map<Double, Statement> latest = new HashMap<>();
    for (Statement statement : sorted) {
      if (statement.letter == 'i' && statement.field(1).text() == null) {
        Statement previous = latest.put(statement.field(1).exact(), statement);
        statement.previous = previous;
        if (previous != null) {
          previous.next = statement;
        }
      }
    }
  }

  /** The number or string that a p-field comes to. */
  Field resolve(Statement statement, int number) {
    Field field = statement.field(number);
    return switch (field.form()) {
      case NEXT, PREVIOUS -> follow(statement, number);
      case LINEAR_RAMP, EXPONENTIAL_RAMP, RANDOM_RAMP ->
          new Field(Field.Form.NUMBER, ramp(statement, number, field.form()), null);
      default -> field;
    };
  }

  /** Each link of a chain is replaced by its result, so that a long chain is walked once. */
  private Field follow(Statement start, int startNumber) {
    List<Statement> holders = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    Statement holder = start;
    int number = startNumber;
    Field result = null;
    while (result == null) {
      Field link = holder.field(number);
      boolean forward = link.form() == Field.Form.NEXT;
      Statement neighbour = forward ? holder.next : holder.previous;
      if (!forward && link.form() != Field.Form.PREVIOUS) {
        result = resolve(holder, number);
        break;
      }
      holders.add(holder);
      numbers.add(number);
      holder.fields[number - 1] = Field.ZERO; // which also ends a chain that runs in a circle
      number = (int) link.value();
      if (neighbour == null || number < 1 || number > neighbour.fields.length) {
        warnings.warn(holder.at, (forward ? "np" : "pp") + number + " refers to nothing, and is 0");
        result = Field.ZERO;
      } else {
        holder = neighbour;
      }
    }
    // Not a NUMBER, because Csound takes an np or pp at the end of a ramp for 0.
    Field stored =
        result.form() == Field.Form.STRING
            ? result
            : new Field(Field.Form.GARBLED, result.lenient(), null);
    for (int i = 0; i < holders.size(); i++) {
      holders.get(i).fields[numbers.get(i) - 1] = stored;
    }
    return stored;
  }

  private double ramp(Statement statement, int number, Field.Form form) {
    Statement[] ends = endsOf(statement, number, form);
    if (ends.length == 0
        || (form == Field.Form.LINEAR_RAMP && ends[1].startTime <= ends[0].startTime)) {
      warnings.warn(
          statement.at, "the ramp in p" + number + " lacks a note on each side, and is 0");
      return 0;
    }
    double from = endValue(ends[0], number);
    double to = endValue(ends[1], number);
    double elapsed = statement.startTime - ends[0].startTime;
    double span = ends[1].startTime - ends[0].startTime;
    return switch (form) {
      case LINEAR_RAMP -> (to - from) * elapsed / span + from;
      case EXPONENTIAL_RAMP -> from * Math.pow(to / from, elapsed / span);
      default -> random.nextFraction() * (to - from) + from;
    };
  }

  /** Csound overwrites a ramp's end with 0 unless it is a plain number, for its own note too. */
  private double endValue(Statement end, int number) {
    Field.Form form = end.field(number).form();
    if (form != Field.Form.NUMBER && form != Field.Form.FOREVER && number <= end.fields.length) {
      warnings.warn(end.at, "p" + number + " ends a ramp but is not a number, and is 0");
      end.fields[number - 1] = Field.ZERO;
    }
    return end.field(number).exact();
  }

  /**
   * The notes on both sides of a ramp, or none; with the note that asked, to spare the next a
   * search.
   */
  private Statement[] endsOf(Statement statement, int number, Field.Form form) {
    String key = statement.field(1).exact() + " " + number;
    Statement[] known = ramps.get(key);
    Statement before = statement.previous;
    Statement after = statement.next;
    if (known != null
        && before != null
        && known[2] == before
        && before.field(number).form() == form) {
      before = known[0];
      after = known[1];
    }
    while (before != null && before.field(number).form() == form) {
      before = before.previous;
    }
    while (before != null && after != null && after.field(number).form() == form) {
      after = after.next;
    }
    ramps.put(key, new Statement[] {before, after, statement});
    return before == null || after == null ? new Statement[0] : new Statement[] {before, after};
  }
}
