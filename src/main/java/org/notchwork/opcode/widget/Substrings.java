package org.notchwork.opcode.widget;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.value.TextArray;

/** Cabbage's strToArray and strRemove. Nothing is found where an empty string is looked for. */
final class Substrings {
  private Substrings() {}

  /** The parts between the delimiters. Only the last is left out if it is empty. */
  static Form splitter() {
    return InitStep.form(
        "SParts[] <- SText, SDelimiter",
        call -> {
          List<String> parts = parts(call.text(0).get(), call.text(1).get(), 0);
          TextArray out = (TextArray) call.output(0);
          out.resize(parts.size() - (parts.get(parts.size() - 1).isEmpty() ? 1 : 0));
          for (int i = 0; i < out.length(); i++) {
            out.elements()[i] = parts.get(i);
          }
        });
  }

  /** The text without the first so many occurrences, or without all of them. */
  static Form remover() {
    return InitStep.form(
        "SOut <- SText, SUnwanted, iCount=0",
        call ->
            call.textOut(0)
                .set(
                    String.join(
                        "",
                        parts(
                            call.text(0).get(), call.text(1).get(), (int) call.control(2).get()))));
  }

  /** Cuts at most {@code cuts} times, if that is above 0. */
  private static List<String> parts(String text, String delimiter, int cuts) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    while (!delimiter.isEmpty() && (cuts <= 0 || parts.size() < cuts)) {
      int at = text.indexOf(delimiter, from);
      if (at < 0) {
        break;
      }
      parts.add(text.substring(from, at));
      from = at + delimiter.length();
    }
    parts.add(text.substring(from));
    return parts;
  }
}
