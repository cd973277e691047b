package org.notchwork.lang.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Collects one section's statements, carrying p-fields from earlier notes and working out times.
 */
final class Section {
  final List<Statement> statements = new ArrayList<>();

  /** What b has added to p2, and what v has multiplied times by. */
  double clockBase;

  double timeFactor = 1;

  private final ToIntFunction<String> instrumentNumbers;
  private final Warnings warnings;
  private final Map<Integer, Statement> latestByInstrument = new HashMap<>();
  private @Nullable Statement source;
  private double latestStart = -1;

  Section(ToIntFunction<String> instrumentNumbers, Warnings warnings) {
    this.instrumentNumbers = instrumentNumbers;
    this.warnings = warnings;
  }

  /** Returns how many p-fields the statement came to. */
  int add(char letter, int at, List<Field> written, boolean carryOn) {
    Statement statement = new Statement(letter, at, statements.size());
    List<Field> fields = new ArrayList<>();
    boolean carriesRest = letter == 'i';
    for (Field field : written) {
      if (letter == 't') {
        fields.add(field);
      } else if (field.form() != Field.Form.STOP_CARRY) {
        fields.add(read(statement, fields.size() + 1, field));
      } else if (letter == 'i') {
        carriesRest = fields.size() < 3;
        break;
      }
    }
    Statement from = source != null || !fields.isEmpty() ? source : previousNote();
    if (carriesRest && from != null) {
      int last = carryOn ? from.fields.length : Math.min(3, from.fields.length);
      while (fields.size() < last) {
        fields.add(carry(statement, fields.size() + 1, from));
      }
    }
    statement.fields = fields.toArray(new Field[0]);
    statements.add(statement);
    if (statement.isNote()) {
      latestByInstrument.put(statement.instrument, statement);
    }
    return fields.size();
  }

  private Field read(Statement statement, int number, Field field) {
    Field.Form form = field.form();
    if (form == Field.Form.CARRY || form == Field.Form.AFTER_PREVIOUS) {
      return readCarried(statement, number, field);
    }
    if (form == Field.Form.OFFSET && number == 2 && statement.letter == 'i') {
      latestStart = Math.max(0, latestStart) + timeFactor * field.value();
      statement.start = latestStart;
      return field;
    }
    boolean named = form == Field.Form.STRING && number == 1 && statement.letter != 'f';
    if (number <= 3 && !named && form != Field.Form.NUMBER && form != Field.Form.FOREVER) {
      warnings.warn(statement.at, "p" + number + " is not a number, and counts as 0");
      return read(statement, number, Field.ZERO);
    }
    if (form == Field.Form.GARBLED) {
      warnings.warn(statement.at, "p" + number + ", '" + field.text() + "', is not quite a number");
    } else if (number == 1) {
      identify(statement, field);
    } else if (number == 2) {
      latestStart = timeFactor * field.exact() + clockBase;
      statement.start = latestStart;
    } else if (number == 3) {
      statement.length = (statement.letter == 'i' ? timeFactor : 1) * field.exact();
    }
    return field;
  }

  private Field readCarried(Statement statement, int number, Field field) {
    Statement from = number == 1 ? previousNote() : source;
    boolean follows = field.form() == Field.Form.AFTER_PREVIOUS;
    if (statement.letter != 'i'
        || from == null
        || number > from.fields.length
        || (follows && number != 2)) {
      warnings.warn(statement.at, "there is nothing for p" + number + " to carry, so it is 0");
      return Field.ZERO;
    }
    Field carried = follows ? field : carry(statement, number, from);
    if (follows) {
      statement.start = from.start + Math.abs(from.length);
    }
    if (number > 1) {
      latestStart = statement.start;
    }
    return carried;
  }

  private Field carry(Statement statement, int number, Statement from) {
    Field field = from.field(number);
    statement.rank = from.rank;
    if (number == 1) {
      identify(statement, field);
    } else if (number == 2) {
      boolean follows = field.form() == Field.Form.AFTER_PREVIOUS;
      latestStart = from.start + (follows ? Math.abs(from.length) : 0);
      statement.start = latestStart;
    } else if (number == 3) {
      statement.length = from.length;
    }
    return field;
  }

  private void identify(Statement statement, Field p1) {
    source = null;
    if (statement.isNote()) {
      String name = p1.text();
      statement.instrument = name == null ? (short) p1.exact() : instrumentNumbers.applyAsInt(name);
      source = latestByInstrument.get(statement.instrument);
    }
  }

  private @Nullable Statement previousNote() {
    Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    return last != null && last.letter == 'i' ? last : null;
  }
}
