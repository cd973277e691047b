package org.notchwork.opcode.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.notchwork.toolkit.file.NumberFile;
import org.notchwork.toolkit.file.NumberedStrings;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.TextOrNumber;

/** strtod and strtol: a string that is one number as C writes it, and nothing else. */
final class Parsing {
  private static final Pattern WHOLE =
      Pattern.compile("([-+]?+)(?:0[xX](\\p{XDigit}++)|(0[0-7]*+)|([1-9]\\d*+))");
  private static final Pattern NOT_DECIMAL =
      Pattern.compile(
          "(?i)[-+]?+(?:(?<inf>inf(?:inity)?+)|nan(?:\\(\\w*+\\))?+"
              + "|(?<hex>0x(?=\\.?\\p{XDigit})\\p{XDigit}*+\\.?+\\p{XDigit}*+)(?<power>p[-+]?+\\d++)?+)");
  private static final int[] RADIX_OF_GROUP = {0, 0, 16, 8, 10};

  private Parsing() {}

  static void real(Call call) {
    call.controlOut(0).set(realIn(textOf(call)));
  }

  private static double realIn(String text) {
    if (NumberFile.NUMBER.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    Matcher parts = NOT_DECIMAL.matcher(text);
    if (!parts.matches()) {
      throw new Fault("'" + text + "' is not a number");
    }
    if (parts.start("hex") >= 0) {
      return Double.parseDouble(parts.start("power") >= 0 ? text : text + "p0");
    }
    double size = parts.start("inf") >= 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    return text.startsWith("-") ? -size : size;
  }

  static void whole(Call call) {
    call.controlOut(0).set(wholeIn(textOf(call)));
  }

  private static int wholeIn(String text) {
    Matcher parts = WHOLE.matcher(text);
    if (!parts.matches()) {
      throw new Fault("'" + text + "' is not a whole number");
    }
    int group = parts.start(2) >= 0 ? 2 : parts.start(3) >= 0 ? 3 : 4;
    int value = 0;
    for (int i = parts.start(group); i < text.length(); i++) {
      value = value * RADIX_OF_GROUP[group] + Character.digit(text.charAt(i), 16);
    }
    return text.startsWith("-") ? -value : value;
  }

  /** A number stands for the string that was set for it. */
  private static String textOf(Call call) {
    TextOrNumber in = call.textOrNumber(0);
    String text = in.text();
    text = text != null ? text : call.atInit(NumberedStrings.KEY).get(Numbers.round(in.number()));
    return text == null ? "" : text.stripLeading();
  }
}
