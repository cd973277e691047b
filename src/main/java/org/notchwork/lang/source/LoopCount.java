package org.notchwork.lang.source;

import java.util.Map;

/** The count of a score's loop: a number, a macro, or whole-number arithmetic in brackets. */
final class LoopCount {
  /** Terms, brackets and macros in all, which also stops a macro that names itself. */
  private static final int MOST_PARTS = 100;

  private final Map<String, Macro> macros;
  private int parts;
  private long macroCharacters;

  LoopCount(Map<String, Macro> macros) {
    this.macros = macros;
  }

  /** How much of the macros' text has been read. */
  long macroCharacters() {
    return macroCharacters;
  }

  /** NaN for anything else. */
  double read(Cursor in) {
    if (++parts > MOST_PARTS) {
      return Double.NaN;
    }
    in.skipBlanks();
    double value;
    if (in.take("[") || in.take("(")) {
      value = sum(in);
      value = in.take("]") || in.take(")") ? value : Double.NaN;
    } else if (in.take("$")) {
      String name = in.word();
      in.take(".");
      Macro macro = in.arguments.getOrDefault(name, macros.get(name));
      macroCharacters += macro == null ? 0 : macro.end() - macro.start();
      value = macro == null ? Double.NaN : sum(Cursor.ofMacro(macro, macro.scope(), null));
    } else {
      int start = in.at;
      while (in.peek() >= '0' && in.peek() <= '9') {
        in.at++;
      }
      value = in.at == start ? Double.NaN : Double.parseDouble(in.text.substring(start, in.at));
    }
    return value;
  }

  private double sum(Cursor in) {
    double value = product(in);
    while (in.peek() == '+' || in.peek() == '-') {
      value += in.text.charAt(in.at++) == '+' ? product(in) : -product(in);
    }
    return value;
  }

  private double product(Cursor in) {
    double value = read(in);
    for (in.skipBlanks(); in.peek() == '*' || in.peek() == '/'; in.skipBlanks()) {
      value = in.text.charAt(in.at++) == '*' ? value * read(in) : value / read(in);
    }
    return value;
  }
}
