package org.notchwork.opcode.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Call;
import org.notchwork.unit.TextOrNumber;

/** Makes events out of opcodes' arguments. */
final class Events {
  private Events() {}

  /** A name loses any fraction, as in Csound. 0, with a warning, if there is no such instrument. */
  static double p1(Call call, int index) {
    TextOrNumber instrument = call.textOrNumber(index);
    String name = instrument.text();
    double p1 = name == null ? instrument.number() : Math.max(0, (int) call.notes().numberOf(name));
    return exists(call, p1, name) ? p1 : 0;
  }

  /** Warns if it does not. */
  static boolean exists(Call call, double p1, @Nullable String name) {
    if (call.notes().instrument((int) Math.abs(p1)) == null) {
      call.instance()
          .warn("there is no instrument " + (name == null ? (int) p1 : "'" + name + "'"));
      return false;
    }
    return true;
  }

  /** The numbers from one argument on, with the first replaced. */
  static double[] fields(Call call, int first, double p1) {
    double[] fields = new double[call.inputCount() - first];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = i == 0 ? p1 : call.textOrNumber(first + i).number();
    }
    return fields;
  }

  /** Whether the first input is a written string with a line that is an e statement. */
  static boolean holdsAnEnd(List<Value> inputs) {
    return inputs.get(0) instanceof Value.Literal text
        && text.value().lines().anyMatch(line -> line.stripLeading().startsWith("e"));
  }

  static ScoreEvent note(double... fields) {
    return ScoreEvent.of(ScoreEvent.Kind.NOTE, fields, null);
  }
}
