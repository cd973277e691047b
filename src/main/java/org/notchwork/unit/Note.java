package org.notchwork.unit;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.ScoreEvent;

/** A note of an instrument. When it has ended, a later note reuses the object. */
public interface Note {
  /** The instrument's number, without p1's fraction; 0 for the code outside instruments. */
  int number();

  /** The instrument as a message names it. */
  String label();

  double p1();

  /** The event that started the note; null for the code outside instruments. */
  @Nullable ScoreEvent event();

  /** Any p-field of the event, also one that the code does not name; 0 past the last. */
  double eventField(int field);

  /** In seconds from the start of the performance; negative while the note is held. */
  double endTime();

  /** Whether the note has no end yet. */
  boolean isHeld();

  /** Takes the note's end away. Only the init pass may do that. */
  void hold();

  /** Whether this note took over a held one. */
  boolean isTied();

  boolean isReleasing();

  /** Whether a MIDI key started the note. */
  boolean isKeyed();

  /** The key that started this note, or else the last that started any in this object. */
  Keystroke keystroke();
}
