package org.notchwork.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One instr block, with its notes' instances. The one that ended last is the next to be reused. */
public final class Instrument {
  private final Blueprint blueprint;
  private final List<Integer> numbers;
  private final Map<String, Integer> names;

  private final Map<Double, Note> heldByP1 = new HashMap<>();

  private final List<Note> idle = new ArrayList<>();
  boolean muted;
  int activeCount;
  int releasingCount;
  int startedCount;

  public Instrument(Blueprint blueprint, List<Integer> numbers, Map<String, Integer> names) {
    this.blueprint = blueprint;
    this.numbers = numbers;
    this.names = names;
  }

  /** The notes that are sounding, with those that are releasing. */
  public int activeCount() {
    return activeCount;
  }

  public int releasingCount() {
    return releasingCount;
  }

  /** The notes that have ever been started. */
  public int startedCount() {
    return startedCount;
  }

  Blueprint blueprint() {
    return blueprint;
  }

  List<Integer> numbers() {
    return numbers;
  }

  Map<String, Integer> names() {
    return names;
  }

  /** The instrument as a message names it. */
  String label(int number) {
    for (Map.Entry<String, Integer> name : names.entrySet()) {
      if (name.getValue() == number) {
        return name.getKey();
      }
    }
    return Integer.toString(number);
  }

  Note take(Environment environment) {
    return idle.isEmpty() ? new Note(environment, this) : idle.remove(idle.size() - 1);
  }

  void giveBack(Note note) {
    heldByP1.remove(note.pField(1).get(), note);
    idle.add(note);
  }

  void hold(Note note) {
    note.hold();
    heldByP1.put(note.pField(1).get(), note);
  }

  /** A note that was held may since have been released, or tied to one with an end. */
  @Nullable Note heldNote(double p1) {
    Note note = heldByP1.get(p1);
    return note != null && note.active && note.isHeld() && note.pField(1).get() == p1 ? note : null;
  }

  /** A new section starts with new instances, so that nothing carries over into it. */
  void dropIdle() {
    idle.clear();
  }
}
