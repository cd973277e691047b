package org.notchwork.lang.score;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Position;

/** One event, with its times in seconds from the start of its section. P-fields count from 1. */
public final class ScoreEvent {
  private static final long TEXT_MARK = Double.doubleToRawLongBits(Double.NaN) | 1L << 32;

  /** What an event does. */
  public enum Kind {
    NOTE,
    TABLE,
    ADVANCE,
    MUTE,
    END_OF_SECTION,
    END;

    /** The kind of a statement's letter, if it is an event. */
    public static @Nullable Kind of(char letter) {
      return switch (letter) {
        case 'i', 'd' -> NOTE;
        case 'f' -> TABLE;
        case 'a' -> ADVANCE;
        case 'q' -> MUTE;
        case 's' -> END_OF_SECTION;
        case 'e' -> END;
        default -> null;
      };
    }
  }

  private final Kind kind;
  private final double[] numbers;
  private final @Nullable String @Nullable [] texts;
  private final double startBeat;
  private final double beats;
  private final @Nullable MappedText source;
  private final int offset;

  ScoreEvent(
      Kind kind,
      double[] numbers,
      @Nullable String @Nullable [] texts,
      double startBeat,
      double beats,
      @Nullable MappedText source,
      int offset) {
    this.kind = kind;
    this.numbers = numbers;
    this.texts = texts;
    this.startBeat = startBeat;
    this.beats = beats;
    this.source = source;
    this.offset = offset;
  }

  /** An event that no score holds. It keeps the arrays, whose first elements are p1. */
  public static ScoreEvent of(Kind kind, double[] numbers, @Nullable String @Nullable [] texts) {
    return new ScoreEvent(kind, numbers, texts, 0, 0, null, 0);
  }

  public Kind kind() {
    return kind;
  }

  public int count() {
    return numbers.length;
  }

  /** 0 past the last p-field. */
  public double number(int field) {
    return field <= numbers.length ? numbers[field - 1] : 0;
  }

  /** Null unless the p-field is a string. */
  public @Nullable String text(int field) {
    return texts == null || field > texts.length ? null : texts[field - 1];
  }

  /** As a note sees it: a string is a NaN that holds its place, so it survives a copy. */
  public double value(int field) {
    return text(field) == null ? number(field) : Double.longBitsToDouble(TEXT_MARK | field);
  }

  /** The string that a {@link #value} stands for, if it does. */
  public @Nullable String textIn(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (bits & ~0xFFFFFFFFL) == TEXT_MARK ? text((int) bits) : null;
  }

  /** p2 before the score's tempo was applied. */
  public double startBeat() {
    return startBeat;
  }

  /** p3 before the score's tempo was applied. */
  public double beats() {
    return beats;
  }

  /** This event with its times as they were written. */
  public ScoreEvent withoutTempo() {
    double[] written = numbers.clone();
    if (written.length > 1) {
      written[1] = startBeat;
    }
    if (written.length > 2 && kind == Kind.NOTE && beats > 0) {
      written[2] = beats;
    }
    return new ScoreEvent(kind, written, texts, startBeat, beats, source, offset);
  }

  public @Nullable Position position() {
    return source == null ? null : source.positionOf(offset);
  }
}
