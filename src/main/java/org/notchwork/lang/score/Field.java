package org.notchwork.lang.score;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.grammar.ScoreLexer;

/**
 * A p-field as it was written.
 *
 * @param value the number, or as much of one as the word starts with; for np and pp, the p-field
 */
record Field(Form form, double value, @Nullable String text) {
  static final Field ZERO = new Field(Form.NUMBER, 0, null);

  enum Form {
    NUMBER,
    /** A word that is not quite a number. */
    GARBLED,
    STRING,
    FOREVER,
    CARRY,
    AFTER_PREVIOUS,
    /** ^+n: later than the statement before. */
    OFFSET,
    STOP_CARRY,
    NEXT,
    PREVIOUS,
    LINEAR_RAMP,
    EXPONENTIAL_RAMP,
    RANDOM_RAMP
  }

  /** Of a token that is a whole p-field. */
  static Field of(int type, String word) {
    return switch (type) {
      case ScoreLexer.NUMBER -> new Field(Form.NUMBER, valueOf(word), null);
      case ScoreLexer.STRING -> ofQuoted(word);
      case ScoreLexer.FOREVER -> new Field(Form.FOREVER, 0, null);
      case ScoreLexer.CARRY -> new Field(Form.CARRY, 0, null);
      case ScoreLexer.AFTER_PREVIOUS -> new Field(Form.AFTER_PREVIOUS, 0, null);
      case ScoreLexer.OFFSET -> numbered(Form.OFFSET, word, word.startsWith("^+") ? 2 : 1);
      case ScoreLexer.STOP_CARRY -> new Field(Form.STOP_CARRY, 0, null);
      case ScoreLexer.NEXT -> numbered(Form.NEXT, word, 2);
      case ScoreLexer.PREVIOUS -> numbered(Form.PREVIOUS, word, 2);
      case ScoreLexer.LINEAR_RAMP -> new Field(Form.LINEAR_RAMP, 0, null);
      case ScoreLexer.EXPONENTIAL_RAMP -> new Field(Form.EXPONENTIAL_RAMP, 0, null);
      case ScoreLexer.RANDOM_RAMP -> new Field(Form.RANDOM_RAMP, 0, null);
      default -> ofNumber(word);
    };
  }

  private static Field numbered(Form form, String word, int numberStart) {
    return new Field(form, ofNumber(word.substring(numberStart)).exact(), null);
  }

  /**
   * Up to 15 digits and their power of ten are both exact doubles, so one division rounds as
   * parseDouble does, in a fraction of its time.
   */
  private static double valueOf(String number) {
    int length = number.length();
    long digits = 0;
    long scale = 0;
    for (int i = 0; i < length; i++) {
      char c = number.charAt(i);
      if (c > '9' || length > 15) {
        return Double.parseDouble(number);
      } else if (c >= '0') {
        digits = 10 * digits + c - '0';
        scale *= 10;
      } else if (c == '.') {
        scale = 1;
      }
    }
    double size = (double) digits / Math.max(1, scale);
    return number.charAt(0) == '-' ? -size : size;
  }

  /** As much of a number as a word starts with, as C's strtod reads it. */
  static Field ofNumber(String word) {
    int signEnd = skip(word, 0, "+-", 1);
    int wholeEnd = skip(word, signEnd, "0123456789", word.length());
    int pointEnd = skip(word, wholeEnd, ".", 1);
    int end = skip(word, pointEnd, "0123456789", word.length());
    if (wholeEnd == signEnd && end == pointEnd) {
      return new Field(Form.GARBLED, 0, word);
    }
    int markEnd = skip(word, end, "eE", 1);
    int exponentStart = skip(word, markEnd, "+-", 1);
    int exponentEnd = skip(word, exponentStart, "0123456789", word.length());
    end = markEnd > end && exponentEnd > exponentStart ? exponentEnd : end;
    double value = valueOf(word.substring(0, end));
    return end == word.length()
        ? new Field(Form.NUMBER, value, null)
        : new Field(Form.GARBLED, value, word);
  }

  private static Field ofQuoted(String token) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < token.length() - 1; i++) {
      char c = token.charAt(i);
      if (c == '\\') {
        int known = "abfnrtv".indexOf(token.charAt(++i));
        c = known < 0 ? token.charAt(i) : "\007\b\f\n\r\t\013".charAt(known);
      }
      text.append(c);
    }
    return new Field(Form.STRING, Double.NaN, text.toString());
  }

  private static int skip(String word, int from, String characters, int most) {
    int at = from;
    while (at < word.length() && at - from < most && characters.indexOf(word.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** The value where Csound needs a whole number, as in p1 to p3: anything else there is 0. */
  double exact() {
    return form == Form.NUMBER ? value : form == Form.FOREVER ? Score.FOREVER : 0;
  }

  /** The value from p4 on, where a garbled number is cut short and z means nothing. */
  double lenient() {
    return form == Form.NUMBER || form == Form.GARBLED || form == Form.STRING ? value : 0;
  }
}
