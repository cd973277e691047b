package org.notchwork.engine.schedule;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.LinkedProgram;
import org.notchwork.engine.instance.Stage;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Spelling;
import org.notchwork.unit.Fault;

/** The instruments of a performance, by number and by name. */
final class Instruments {
  private final Stage stage;
  private final Map<Integer, NotePool> byNumber = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  Instruments(Stage stage) {
    this.stage = stage;
  }

  /** Returns what puts back the instruments that there were before. */
  Runnable define(List<LinkedProgram.Definition> definitions) {
    Map<Integer, NotePool> oldPools = new HashMap<>(byNumber);
    Map<String, Integer> oldNumbers = new HashMap<>(numbers);
    for (LinkedProgram.Definition definition : definitions) {
      define(definition);
    }
    return () -> {
      byNumber.clear();
      byNumber.putAll(oldPools);
      numbers.clear();
      numbers.putAll(oldNumbers);
    };
  }

  void define(LinkedProgram.Definition definition) {
    NotePool pool = new NotePool(stage, definition, byNumber.get(definition.numbers().get(0)));
    numbers.putAll(definition.names());
    for (int number : definition.numbers()) {
      byNumber.put(number, pool);
    }
  }

  @Nullable NotePool numbered(int number) {
    return byNumber.get(number);
  }

  /** Each instrument once for each of its numbers. */
  Collection<NotePool> all() {
    return byNumber.values();
  }

  /** The p1 for a name, which may have a minus before it and a fraction after; 0 if unknown. */
  double numberOf(String name) {
    int sign = name.startsWith("-") ? -1 : 1;
    int dot = name.indexOf('.');
    Integer number = numbers.get(name.substring(sign < 0 ? 1 : 0, dot < 0 ? name.length() : dot));
    if (number == null) {
      return 0;
    }
    int end = dot + 1;
    while (dot >= 0 && end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
      end++;
    }
    return sign * (number + (dot < 0 ? 0 : Double.parseDouble("0" + name.substring(dot, end))));
  }

  double p1Of(ScoreEvent event) {
    String name = event.text(1);
    return name == null ? event.number(1) : numberOf(name);
  }

  /** Throws a Fault if the event names none. */
  NotePool namedIn(ScoreEvent event) {
    NotePool pool = byNumber.get((int) Math.abs(p1Of(event)));
    if (pool != null) {
      return pool;
    }
    String name = event.text(1);
    throw new Fault(
        "there is no instrument "
            + (name == null
                ? Integer.toString((int) Math.abs(event.number(1)))
                : "'" + name + "'" + Spelling.suggestion(name, new TreeSet<>(numbers.keySet()))));
  }
}
