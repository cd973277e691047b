package org.notchwork.engine;

import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The sounding notes, in the order in which they are performed: by instrument, then by p1. */
final class ActiveNotes {
  /** Finds a new note's place in the linked list, which is what the engine walks. */
  private final TreeSet<Note> index = new TreeSet<>(new ByTurn());

  private @Nullable Note first;
  private long added;

  private static final class ByTurn implements Comparator<Note> {
    @Override
    public int compare(Note one, Note other) {
      int order = Integer.compare(one.number, other.number);
      order = order != 0 ? order : Double.compare(one.firstP1, other.firstP1);
      return order != 0 ? order : Long.compare(one.startRank, other.startRank);
    }
  }

  @Nullable Note first() {
    return first;
  }

  /** Goes after its equals. */
  void add(Note note) {
    note.firstP1 = note.pField(1).get();
    note.startRank = ++added;
    index.add(note);
    Note before = index.lower(note);
    Note after = before == null ? first : before.next;
    link(before, note);
    link(note, after);
  }

  void remove(Note note) {
    index.remove(note);
    link(note.previous, note.next);
    note.previous = null;
    note.next = null;
  }

  private void link(@Nullable Note before, @Nullable Note after) {
    if (before == null) {
      first = after;
    } else {
      before.next = after;
    }
    if (after != null) {
      after.previous = before;
    }
  }
}
