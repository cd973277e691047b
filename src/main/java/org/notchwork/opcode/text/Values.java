package org.notchwork.opcode.text;

import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/** The arguments after a format, and the two ways in which Csound fills them in. */
final class Values {
  private final Object[] values;
  private final int count;

  /** Takes the last inputs. */
  Values(Call call, String parameters) {
    int first = call.accept(parameters);
    count = call.inputCount() - first;
    values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = call.input(first + i);
    }
  }

  Values(Object only) {
    count = 1;
    values = new Object[] {only};
  }

  /** As sprintf and printf do: one value for each conversion, and with none, no conversions. */
  String strictly(String format) {
    return count == 0 ? format : fill(format, true);
  }

  /** As prints and printks do: the last value serves any further conversions. */
  String loosely(String format) {
    return fill(format, false);
  }

  private String fill(String format, boolean strict) {
    StringBuilder text = new StringBuilder();
    int used = 0;
    for (int at = 0; at < format.length(); ) {
      char c = format.charAt(at);
      char next = at + 1 < format.length() ? format.charAt(at + 1) : ' ';
      if (c != '%' || next == '%' || (!strict && Character.isWhitespace(next))) {
        // Quirk: prints doubles a % that stands before a blank.
        text.append(c == '%' && next != '%' ? "%%" : c);
        at += c == '%' && next == '%' ? 2 : 1;
        continue;
      }
      if (strict ? used == count : count == 0) {
        throw new Fault("the format has more conversions than there are values");
      }
      int letter = Conversion.letterAfter(format, at);
      if (!strict && !Conversion.isLetterAt(format, letter)) {
        at = copyUnknown(format, at, letter, text);
        used++;
        continue;
      }
      Conversion conversion = Conversion.at(format, at);
      text.append(convert(conversion, values[Math.min(used++, count - 1)]));
      at = conversion.end();
      if (text.length() > Strings.MAX_LENGTH) {
        throw Strings.tooLong();
      }
    }
    if (strict && used < count) {
      throw new Fault("the format has fewer conversions than there are values");
    }
    return text.toString();
  }

  /** Quirk: for prints the first letter ends a conversion, so that %ld gives just a d. */
  private static int copyUnknown(String format, int start, int letter, StringBuilder text) {
    if (letter < format.length() && "lhLqjzt".indexOf(format.charAt(letter)) < 0) {
      text.append(format, start, letter + 1);
    }
    return letter + 1;
  }

  private String convert(Conversion conversion, Object value) {
    if (value instanceof Text text) {
      if (conversion.letter() != 's') {
        throw new Fault("a string needs %s, not %" + conversion.letter());
      }
      return conversion.string(text.get());
    }
    double number = value instanceof double[] signal ? signal[0] : ((Control) value).get();
    return conversion.letter() == 's' ? conversion.string("??") : conversion.number(number);
  }
}
