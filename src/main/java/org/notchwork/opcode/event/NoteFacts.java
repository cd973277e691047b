package org.notchwork.opcode.event;

import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;

/** ihold, xtratim, nstrnum and pcount. */
final class NoteFacts {
  private NoteFacts() {}

  static Form hold() {
    return InitStep.form(
        "",
        call -> {
          if (!call.instance().isReinitialising()) {
            call.instance().note().hold();
          }
        });
  }

  static Form extraTime() {
    return InitStep.form(
        "iSeconds",
        call ->
            call.instance()
                .extendTo(Numbers.truncate(call.control(0).get() * call.instance().controlRate())));
  }

  static Form instrumentNumber() {
    return InitStep.form(
        "iNumber <- TInstrument",
        call -> {
          int number = (int) Events.p1(call, 0);
          if (number == 0 && call.inputType(0) == Type.STRING) {
            throw Fault.silencing("the instrument has no number");
          }
          call.controlOut(0).set(number == 0 ? -1 : number);
        });
  }

  static Form fieldCount() {
    return InitStep.form("iCount <-", call -> call.controlOut(0).set(PFields.count(call)));
  }
}
