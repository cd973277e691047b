package org.notchwork.engine;

import org.jspecify.annotations.Nullable;

/** The sounding notes, in the order in which they are performed: by instrument, then by p1. */
final class ActiveNotes {
  private @Nullable Note first;
  private @Nullable Note last;

  @Nullable Note first() {
    return first;
  }

  /** Goes after its equals. The search is from the end, where a new note usually belongs. */
  void add(Note note) {
    double p1 = note.pField(1).get();
    Note before = last;
    while (before != null
        && (before.number > note.number
            || (before.number == note.number && before.pField(1).get() > p1))) {
      before = before.previous;
    }
    Note after = before == null ? first : before.next;
    link(before, note);
    link(note, after);
  }

  void remove(Note note) {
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
    if (after == null) {
      last = before;
    } else {
      after.previous = before;
    }
  }
}
