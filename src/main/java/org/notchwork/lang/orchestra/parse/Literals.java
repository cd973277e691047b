package org.notchwork.lang.orchestra.parse;

import org.notchwork.lang.source.TableSize;

/** The values of numbers and strings as they are written in an orchestra. */
final class Literals {
  private static final String ESCAPES = "abfnrtv\"\\";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\"\\";

  private Literals() {}

  static double number(String text) {
    if (text.charAt(0) == '@') {
      return TableSize.of(text);
    }
    boolean hexadecimal = text.startsWith("0x") || text.startsWith("0X");
    return Double.parseDouble(hexadecimal ? text + "p0" : text);
  }

  static String string(String token) {
    boolean braces = token.charAt(0) == '{';
    int end = token.length() - (braces ? 2 : 1);
    StringBuilder value = new StringBuilder();
    for (int i = braces ? 2 : 1; i < end; ) {
      char c = token.charAt(i++);
      if (c != '\\' || i == end) {
        value.append(c);
      } else if (isOctal(token.charAt(i))) {
        int code = 0;
        for (int last = Math.min(i + 3, end); i < last && isOctal(token.charAt(i)); i++) {
          code = code * 8 + token.charAt(i) - '0';
        }
        value.append((char) (code & 0xFF));
      } else {
        value.append(escape(token.charAt(i++), braces));
      }
    }
    return value.toString();
  }

  /** Between quotes Csound drops the backslash of an unknown escape, and of \f and \v. */
  private static String escape(char letter, boolean braces) {
    int known = ESCAPES.indexOf(letter);
    if (known >= 0 && (braces || (letter != 'f' && letter != 'v'))) {
      return String.valueOf(ESCAPED.charAt(known));
    }
    return braces ? "\\" + letter : String.valueOf(letter);
  }

  private static boolean isOctal(char c) {
    return c >= '0' && c <= '7';
  }
}
