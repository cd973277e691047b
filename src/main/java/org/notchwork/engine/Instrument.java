package org.notchwork.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One instr block, with its notes' instances. The one that ended last is the next to be reused. */
public final class Instrument {
  private final Blueprint blueprint;
  private final List<Integer> numbers;
  private final Map<String, Integer> names;

  /** In the order in which they were made, which is the order of the search for a held note. */
  final List<Note> instances = new ArrayList<>();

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
    if (!idle.isEmpty()) {
      return idle.remove(idle.size() - 1);
    }
    Note note = new Note(environment, this);
    instances.add(note);
    return note;
  }

  void giveBack(Note note) {
    idle.add(note);
  }

  @Nullable Note heldNote(double p1) {
    for (int i = 0; i < instances.size(); i++) {
      Note note = instances.get(i);
      if (note.active && note.isHeld() && note.pField(1).get() == p1) {
        return note;
      }
    }
    return null;
  }

  /** A new section starts with new instances, so that nothing carries over into it. */
  void dropIdle() {
    if (!idle.isEmpty()) {
      instances.removeAll(new HashSet<>(idle));
      idle.clear();
    }
  }
}
