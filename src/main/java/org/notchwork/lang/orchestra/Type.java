package org.notchwork.lang.orchestra;

import org.jspecify.annotations.Nullable;

/** What a variable or an expression holds. */
public enum Type {
  INIT("i"),
  CONTROL("k"),
  AUDIO("a"),
  STRING("S"),
  SPECTRUM("f"),
  INIT_ARRAY("i[]"),
  CONTROL_ARRAY("k[]"),
  AUDIO_ARRAY("a[]"),
  STRING_ARRAY("S[]");

  private final String spelling;

  Type(String spelling) {
    this.spelling = spelling;
  }

  /** The type that a variable's first letter stands for, if any. */
  public static @Nullable Type ofPrefix(char letter) {
    return switch (letter) {
      case 'i' -> INIT;
      case 'k' -> CONTROL;
      case 'a' -> AUDIO;
      case 'S' -> STRING;
      case 'f' -> SPECTRUM;
      case 't' -> CONTROL_ARRAY;
      default -> null;
    };
  }

  /** Whether this is one number: i-rate or k-rate. */
  public boolean isScalar() {
    return this == INIT || this == CONTROL;
  }

  public boolean isNumeric() {
    return isScalar() || this == AUDIO;
  }

  public boolean isArray() {
    return compareTo(INIT_ARRAY) >= 0;
  }

  public Type array() {
    return switch (this) {
      case INIT -> INIT_ARRAY;
      case CONTROL -> CONTROL_ARRAY;
      case AUDIO -> AUDIO_ARRAY;
      case STRING -> STRING_ARRAY;
      default -> this;
    };
  }

  /** The rate of a result computed from two numeric operands. */
  public static Type faster(Type one, Type other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
