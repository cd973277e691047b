package org.notchwork.opcode.text;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;

/** prints, at init, and printks, every so many seconds. Their formats have escapes of their own. */
final class PrintFormatted extends Opcode {
  private static final String LETTERS = "rntab";
  private static final String CONTROL_CODES = "\r\n\t\007\b";

  private final TextOrNumber format = call.textOrNumber("TFormat");
  private final Environment environment = call.environment();
  private final @Nullable Control seconds;
  private final Values values;
  private double interval;
  private double due;

  PrintFormatted(Call call, boolean periodic) {
    super(call);
    seconds = periodic ? call.control("iSeconds") : null;
    values = new Values(call, "NValue...");
  }

  @Override
  public void init() {
    if (seconds == null) {
      print();
      return;
    }
    double period = 1 / instance.controlRate();
    interval = seconds.get() < period ? period : seconds.get() * instance.setup().controlRate();
    if (!instance.isReinitialising()) {
      due = instance.period();
    }
  }

  @Override
  public void perform(int from, int to) {
    if (due <= instance.period() - 1) {
      print();
      due = instance.period() + interval - 1;
    }
  }

  private void print() {
    String text = format.text();
    if (text == null) {
      throw new Fault("the format is not a string");
    }
    environment.print(values.loosely(unescape(text)));
  }

  /** ^ and ~ start terminal codes; \ and % make line ends and tabs, and %! a semicolon. */
  static String unescape(String format) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < format.length(); at++) {
      char c = format.charAt(at);
      char next = at + 1 < format.length() ? format.charAt(at + 1) : '\0';
      int code = LETTERS.indexOf(Character.toLowerCase(next));
      if (c == '^' || c == '~') {
        text.append(next == c ? String.valueOf(c) : c == '^' ? "\033" : "\033[");
        at += next == c ? 1 : 0;
      } else if (c == '\\' && next != '\0') {
        text.append(code < 0 ? next : CONTROL_CODES.charAt(code));
        at++;
      } else if (c == '%' && (next == '!' || (code >= 0 && code < LETTERS.indexOf('a')))) {
        text.append(next == '!' ? ';' : CONTROL_CODES.charAt(code));
        at++;
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }
}
