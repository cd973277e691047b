package org.notchwork.lang.score;

import org.jspecify.annotations.Nullable;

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

  static Field ofWord(String word) {
    Form symbol =
        switch (word) {
          case "." -> Form.CARRY;
          case "+" -> Form.AFTER_PREVIOUS;
          case "<", ">" -> Form.LINEAR_RAMP;
          case "(", ")" -> Form.EXPONENTIAL_RAMP;
          case "~" -> Form.RANDOM_RAMP;
          case "z" -> Form.FOREVER;
          default -> word.charAt(0) == '!' ? Form.STOP_CARRY : null;
        };
    if (symbol != null) {
      return new Field(symbol, 0, null);
    }
    if (word.charAt(0) == '^') {
      return new Field(
          Form.OFFSET, ofNumber(word.substring(word.startsWith("^+") ? 2 : 1)).exact(), null);
    }
    if (word.startsWith("np") || word.startsWith("pp")) {
      Form direction = word.charAt(0) == 'n' ? Form.NEXT : Form.PREVIOUS;
      return new Field(direction, ofNumber(word.substring(2)).exact(), null);
    }
    return ofNumber(word);
  }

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
    double value = Double.parseDouble(word.substring(0, end));
    return end == word.length()
        ? new Field(Form.NUMBER, value, null)
        : new Field(Form.GARBLED, value, word);
  }

  static Field ofQuoted(String token) {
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
