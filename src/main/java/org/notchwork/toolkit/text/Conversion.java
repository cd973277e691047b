package org.notchwork.toolkit.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/**
 * One % conversion of C's printf. Java's formatter rounds the shortest decimal form instead of the
 * exact value, and has another %g, so it would print other digits than Csound.
 *
 * @param precision -1 if none is given
 * @param end the index after the conversion in its format
 */
public record Conversion(String flags, int width, int precision, char letter, int end) {
  private static final int MAX_WIDTH = 8192;
  private static final String FLAGS = "-+ #0";
  private static final String DIGITS = "0123456789";
  private static final int HEX_DIGITS = 13;

  /** Reads the conversion whose % is at {@code start}. */
  public static Conversion at(String format, int start) {
    int flagsEnd = skip(format, start + 1, FLAGS);
    int widthEnd = skip(format, flagsEnd, DIGITS);
    int precisionEnd = letterAfter(format, start);
    boolean dot = precisionEnd > widthEnd;
    int last = skip(format, precisionEnd, "lh");
    if (!isLetterAt(format, last)) {
      throw new Fault(
          "'" + format.substring(start, Math.min(last + 1, format.length())) + "' is not a format");
    }
    return new Conversion(
        format.substring(start + 1, flagsEnd),
        size(format, flagsEnd, widthEnd),
        dot ? size(format, widthEnd + 1, precisionEnd) : -1,
        format.charAt(last),
        last + 1);
  }

  /** Where the flags, width and precision that follow a % have ended. */
  public static int letterAfter(String format, int start) {
    int widthEnd = skip(format, skip(format, start + 1, FLAGS), DIGITS);
    return format.startsWith(".", widthEnd) ? skip(format, widthEnd + 1, DIGITS) : widthEnd;
  }

  public static boolean isLetterAt(String format, int at) {
    return at < format.length() && "diouxXceEfFgGaAs".indexOf(format.charAt(at)) >= 0;
  }

  /** A number as %W.Pf would print it. */
  public static String fixed(double value, int width, int precision) {
    return new Conversion("", width, precision, 'f', 0).number(value);
  }

  private static int skip(String text, int from, String characters) {
    int at = from;
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  private static int size(String format, int from, int to) {
    double size = Double.parseDouble("0" + format.substring(from, to));
    if (size > MAX_WIDTH) {
      throw Fault.limit("a format's width and precision may be at most " + MAX_WIDTH);
    }
    return (int) size;
  }

  public String string(String text) {
    boolean cut = precision >= 0 && precision < text.length();
    return pad("", cut ? text.substring(0, precision) : text, false);
  }

  public String number(double value) {
    if (letter == 'c') {
      return pad("", String.valueOf((char) (Numbers.round(value) & 0xFF)), false);
    }
    if ("diouxX".indexOf(letter) >= 0) {
      return integer(Numbers.round(value));
    }
    boolean finite = Double.isFinite(value);
    String digits = finite ? real(Math.abs(value)) : Double.isNaN(value) ? "nan" : "inf";
    String sign = sign(Double.doubleToRawLongBits(value) < 0);
    return pad(sign, letter < 'a' ? digits.toUpperCase(Locale.ROOT) : digits, finite);
  }

  private String integer(int value) {
    boolean signed = letter == 'd' || letter == 'i';
    int radix = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
    String digits = Long.toString(signed ? Math.abs((long) value) : value & 0xFFFFFFFFL, radix);
    digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
    String prefix = !has('#') || value == 0 || radix == 10 ? "" : radix == 8 ? "0" : "0" + letter;
    return pad(
        signed ? sign(value < 0) : prefix,
        letter == 'X' ? digits.toUpperCase(Locale.ROOT) : digits,
        precision < 0);
  }

  private String real(double magnitude) {
    if (letter == 'a' || letter == 'A') {
      return hexadecimal(magnitude);
    }
    int digits = precision < 0 ? 6 : precision;
    char kind = Character.toLowerCase(letter);
    if (kind == 'f') {
      return plain(nearEnough(magnitude, digits), digits, false);
    }
    BigDecimal exact = new BigDecimal(magnitude);
    int significant = kind == 'e' ? digits + 1 : Math.max(1, digits);
    BigDecimal rounded = exact.round(new MathContext(significant, RoundingMode.HALF_EVEN));
    int exponent = magnitude == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    boolean trim = kind == 'g' && !has('#');
    if (kind == 'g' && exponent >= -4 && exponent < significant) {
      return plain(rounded, significant - 1 - exponent, trim);
    }
    String power = (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "");
    return plain(rounded.movePointLeft(exponent), significant - 1, trim)
        + power
        + Math.abs(exponent);
  }

  /**
   * A number that rounds to the same decimals. The exact one is slow, and only a near tie needs it.
   */
  private static BigDecimal nearEnough(double magnitude, int decimals) {
    double scaled = magnitude * Math.pow(10, decimals);
    return decimals < 16 && scaled < 1e12 && Math.abs(scaled - Math.rint(scaled)) < 0.499
        ? BigDecimal.valueOf((long) Math.rint(scaled), decimals)
        : new BigDecimal(magnitude);
  }

  private String hexadecimal(double magnitude) {
    int exponent = magnitude == 0 ? 0 : Math.max(Double.MIN_EXPONENT, Math.getExponent(magnitude));
    int kept = precision < 0 ? HEX_DIGITS : Math.min(precision, HEX_DIGITS);
    String digits = Long.toHexString((long) Math.rint(Math.scalb(magnitude, 4 * kept - exponent)));
    digits = "0".repeat(kept + 1 - digits.length()) + digits;
    String fraction =
        precision < 0
            ? digits.substring(1).replaceAll("0+$", "")
            : digits.substring(1) + "0".repeat(precision - kept);
    String point = fraction.isEmpty() ? "" : ".";
    return "0x" + digits.charAt(0) + point + fraction + (exponent < 0 ? "p" : "p+") + exponent;
  }

  private String plain(BigDecimal value, int decimals, boolean trim) {
    BigDecimal rounded = value.setScale(decimals, RoundingMode.HALF_EVEN);
    String point = decimals == 0 && has('#') ? "." : "";
    return (trim ? rounded.stripTrailingZeros() : rounded).toPlainString() + point;
  }

  private String sign(boolean negative) {
    return negative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
  }

  private String pad(String sign, String body, boolean zerosAllowed) {
    int missing = Math.max(0, width - sign.length() - body.length());
    if (has('-')) {
      return sign + body + " ".repeat(missing);
    }
    return has('0') && zerosAllowed
        ? sign + "0".repeat(missing) + body
        : " ".repeat(missing) + sign + body;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }
}
