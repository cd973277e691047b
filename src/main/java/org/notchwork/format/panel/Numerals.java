package org.notchwork.format.panel;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as panels and their users write them. */
public final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile("\\s*+[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?\\s*+");

  private Numerals() {}

  /** The number that a text starts with, or else 0, which is how front ends read one. */
  public static double leading(String text) {
    Matcher number = NUMBER.matcher(text);
    double value = number.lookingAt() ? Double.parseDouble(number.group()) : 0;
    return Double.isFinite(value) ? value : 0;
  }

  /** Whether the whole text is one finite number. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }

  /** A user's number, which may be a fraction such as 1/3; NaN unless it is one, and finite. */
  public static double typed(String text) {
    int slash = text.indexOf('/');
    String above = slash < 0 ? text : text.substring(0, slash);
    String below = slash < 0 ? "1" : text.substring(slash + 1);
    double value =
        isNumber(above) && isNumber(below) ? leading(above) / leading(below) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** With no needless digits, also for a number that has been through a float. */
  public static String plain(double number) {
    if (!Double.isFinite(number)) {
      return number < 0 ? "-inf" : number > 0 ? "inf" : "NaN";
    }
    float single = (float) number;
    String digits = single == number ? Float.toString(single) : Double.toString(number);
    return new BigDecimal(digits).stripTrailingZeros().toPlainString();
  }
}
