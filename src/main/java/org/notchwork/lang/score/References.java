package org.notchwork.lang.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills in the p-fields that depend on neighbouring notes with the same p1: np, pp and ramps. */
final class References {
  private final Lehmer random;
  private final Warnings warnings;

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
    Statement.Ramp ramp = rampThrough(statement, number, form);
    Statement before = ramp.first().previous;
    Statement after = ramp.last().next;
    if (before == null
        || after == null
        || (form == Field.Form.LINEAR_RAMP && after.startTime <= before.startTime)) {
      warnings.warn(
          statement.at, "the ramp in p" + number + " lacks a note on each side, and is 0");
      return 0;
    }
    double from = endValue(before, number);
    double to = endValue(after, number);
    double elapsed = statement.startTime - before.startTime;
    double span = after.startTime - before.startTime;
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

  /** All its notes remember a ramp, since np and pp may ask for them in any order. */
  private static Statement.Ramp rampThrough(Statement statement, int number, Field.Form form) {
    Statement.Ramp known = statement.ramps()[number - 1];
    if (known != null // whose first or last note may since have ended another kind of ramp
        && known.first().field(number).form() == form
        && known.last().field(number).form() == form) {
      return known;
    }
    Statement first = statement;
    while (first.previous != null && first.previous.field(number).form() == form) {
      first = first.previous;
    }
    Statement last = statement;
    while (last.next != null && last.next.field(number).form() == form) {
      last = last.next;
    }
    Statement.Ramp ramp = new Statement.Ramp(first, last);
    for (Statement note = first; note != null && note != last.next; note = note.next) {
      note.ramps()[number - 1] = ramp;
    }
    return ramp;
  }
}
