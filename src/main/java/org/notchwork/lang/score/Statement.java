package org.notchwork.lang.score;

import org.jspecify.annotations.Nullable;

/** An i, d, f, a, q or t statement of the section that is being read. Times are in beats. */
final class Statement {
  final char letter;
  final int at;
  Field[] fields = {};

  /** The whole number of the instrument, by which notes carry and are sorted. */
  int instrument;

  double start;
  double length;

  /** Decides between equals when sorting. A statement that carries anything takes its source's. */
  int rank;

  // After sorting: the neighbouring notes with the same p1, and the times in seconds.
  @Nullable Statement previous;
  @Nullable Statement next;
  double startTime;
  double duration;
  private @Nullable Ramp @Nullable [] ramps;

  /** A row of neighbours that have one kind of ramp in one p-field. */
  record Ramp(Statement first, Statement last) {}

  Statement(char letter, int at, int rank) {
    this.letter = letter;
    this.at = at;
    this.rank = rank;
  }

  /** A p-field, counted from 1; zero past the last. */
  Field field(int number) {
    return number >= 1 && number <= fields.length ? fields[number - 1] : Field.ZERO;
  }

  /** For each p-field, the ramp that it is known to lie in. */
  @Nullable Ramp[] ramps() {
    if (ramps == null) {
      ramps = new Ramp[fields.length];
    }
    return ramps;
  }

  boolean isNote() {
    return letter == 'i' || letter == 'd';
  }

  /**
   * Csound's order: by time, then by kind, then notes by instrument and length. Statements that
   * differ in none of these, nor in rank, come before each other in neither direction.
   */
  boolean comesBefore(Statement other) {
    if (other.letter == 't') {
      return false;
    }
    if (start != other.start) {
      return start < other.start;
    }
    if (precedence() != other.precedence()) {
      return precedence() < other.precedence();
    }
    if (letter == 'i' && other.letter == 'i') {
      if (instrument != other.instrument) {
        return instrument < other.instrument;
      }
      if (length != other.length) {
        return length < other.length;
      }
    }
    return rank < other.rank;
  }

  private int precedence() {
    if (isNote()) {
      return instrument < 0 ? 1 : 3;
    }
    return letter == 'f' ? 2 : letter == 'a' ? 4 : 0;
  }
}
