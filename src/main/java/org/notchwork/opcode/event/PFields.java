package org.notchwork.opcode.event;

import java.util.List;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Text;

/** pindex and passign, which read the p-fields of the note's event at init. */
final class PFields {
  private PFields() {}

  static List<Form> one() {
    return List.of(
        InitStep.form("iValue <- iNumber", PFields::readOne),
        InitStep.form("SValue <- iNumber", PFields::readOne));
  }

  static List<Form> several() {
    return List.of(
        InitStep.form("TValue... <- iFirst=1, iLast=0", PFields::readSeveral),
        InitStep.form("iValues[] <- iFirst=1, iLast=0", PFields::readArray),
        InitStep.form("kValues[] <- iFirst=1, iLast=0", PFields::readArray));
  }

  static int count(Call call) {
    ScoreEvent event = call.instance().note().event();
    return event == null ? 0 : event.count();
  }

  private static void readOne(Call call) {
    int number = Numbers.truncate(call.control(0).get());
    if (number < 1 || number > count(call)) {
      throw new Fault("the note has no p" + number);
    }
    read(call, number, call.output(0));
  }

  /** Quirk: {@code iLast} is taken off again, so that with one nothing is read. */
  private static void readSeveral(Call call) {
    int first = Numbers.truncate(call.control(0).get());
    int last = last(call) - Numbers.truncate(call.control(1).get());
    for (int i = 0; i < call.outputCount() && first + i <= last; i++) {
      read(call, first + i, call.output(i));
    }
  }

  private static void readArray(Call call) {
    int first = Math.max(0, Numbers.truncate(call.control(0).get()));
    int count = Math.max(0, last(call) - first + 1);
    NumberArray out = (NumberArray) call.output(0);
    out.resize(count);
    for (int i = 0; i < count; i++) {
      out.elements()[i] = call.instance().note().eventField(first + i);
    }
  }

  private static int last(Call call) {
    double asked = call.control(1).get();
    return asked == 0 ? count(call) : (int) Math.max(0, Math.min(count(call), asked));
  }

  private static void read(Call call, int number, Object variable) {
    double value = call.instance().note().eventField(number);
    String text = call.instance().textIn(value);
    if (variable instanceof Control control) {
      control.set(value);
    } else if (text != null) {
      ((Text) variable).set(text);
    }
  }
}
