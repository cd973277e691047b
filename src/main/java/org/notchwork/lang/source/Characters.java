package org.notchwork.lang.source;

/**
 * A text as the orchestra's and the score's scanners see it. Each {@code endOf} method takes the
 * offset where something may start, and returns that same offset if it does not.
 */
public final class Characters {
  private final char[] text;

  public Characters(String text) {
    this.text = text.toCharArray();
  }

  /** A line end, past the end. */
  public char at(int offset) {
    return offset < text.length ? text[offset] : '\n';
  }

  /** Of any number of the given characters, which must not include the line end. */
  public int endOfAny(String characters, int from) {
    int end = from;
    while (end < text.length && characters.indexOf(text[end]) >= 0) {
      end++;
    }
    return end;
  }

  public int endOfDigits(int from) {
    int end = from;
    while (end < text.length && text[end] >= '0' && text[end] <= '9') {
      end++;
    }
    return end;
  }

  /** Of e5, E-5 and their like. */
  public int endOfExponent(int from) {
    if (at(from) != 'e' && at(from) != 'E') {
      return from;
    }
    int digits = at(from + 1) == '+' || at(from + 1) == '-' ? from + 2 : from + 1;
    int end = endOfDigits(digits);
    return end > digits ? end : from;
  }

  /** Of a string whose opening quote is here, and which closes on its line. */
  public int endOfQuoted(int from, boolean backslashJoinsLines) {
    int end = from + 1;
    while (at(end) != '"' && at(end) != '\n') {
      end += at(end) == '\\' && (backslashJoinsLines || at(end + 1) != '\n') ? 2 : 1;
    }
    return at(end) == '"' ? end + 1 : from;
  }
}
