package org.notchwork.opcode.text;

import java.util.List;
import java.util.function.Consumer;
import org.notchwork.toolkit.file.NumberedStrings;
import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.TextOrNumber;

/** Joins and orders strings, spells numbers, and keeps the numbered strings. */
final class Strings {
  /** The most characters in a string that an orchestra builds. */
  static final int MAX_LENGTH = 1 << 20;

  private Strings() {}

  static void concatenate(Call call) {
    call.textOut(0).set(bounded(call.text(0).get() + call.text(1).get()));
  }

  /** Six decimals, as far as 14 characters go. */
  static List<Form> ofNumber() {
    Consumer<Call> spell =
        call -> {
          String digits = Conversion.fixed(call.control(0).get(), 0, 6);
          call.textOut(0).set(digits.substring(0, Math.min(digits.length(), 14)));
        };
    return List.of(InitStep.form("SOut <- iIn", spell), InitStep.repeated("SOut <- kIn", spell));
  }

  static void compare(Call call) {
    call.controlOut(0).set(Integer.signum(call.text(0).get().compareTo(call.text(1).get())));
  }

  static Form get() {
    return InitStep.form("SOut <- iNumber", Strings::get);
  }

  private static void get(Call call) {
    TextOrNumber name = call.textOrNumber(0);
    String text = name.text();
    if (text == null) {
      text = call.atInit(NumberedStrings.KEY).get((int) Math.round(name.number()));
    }
    if (text != null) {
      call.textOut(0).set(text);
    }
  }

  static Form set() {
    return InitStep.form(
        "iNumber, SText",
        call -> {
          int number = Numbers.round(call.control(0).get());
          if (number < 0) {
            throw new Fault("a string's number cannot be negative");
          }
          call.atInit(NumberedStrings.KEY).set(number, call.text(1).get());
        });
  }

  private static String bounded(String text) {
    if (text.length() > MAX_LENGTH) {
      throw tooLong();
    }
    return text;
  }

  static Fault tooLong() {
    return Fault.limit("a string may be at most " + MAX_LENGTH + " characters long");
  }
}
