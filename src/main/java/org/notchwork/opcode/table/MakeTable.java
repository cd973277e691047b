package org.notchwork.opcode.table;

import org.notchwork.engine.Call;
import org.notchwork.engine.Form;
import org.notchwork.engine.Numbers;
import org.notchwork.opcode.InitStep;
import org.notchwork.opcode.gen.Tables;
import org.notchwork.score.ScoreEvent;

/** ftgen, ftgenonce and ftgentmp: an f statement in the orchestra. */
final class MakeTable {
  private static final String SIGNATURE =
      "iTable <- iNumber, iTime, iSize, TGen, TArgument, iArgument...";

  private MakeTable() {}

  static Form kept() {
    return InitStep.form(
        SIGNATURE, call -> call.controlOut(0).set(tables(call).define(statement(call))));
  }

  static Form once() {
    return InitStep.form(
        SIGNATURE, call -> call.controlOut(0).set(tables(call).defineOnce(statement(call))));
  }

  /** Only a table whose number was left to Csound goes with its note. */
  static Form temporary() {
    return InitStep.form(
        SIGNATURE,
        call -> {
          int number = tables(call).define(statement(call));
          call.controlOut(0).set(number);
          if (Numbers.round(call.control(0).get()) == 0) {
            call.instance().atEnd(() -> tables(call).delete(number));
          }
        });
  }

  private static Tables tables(Call call) {
    return call.exclusive(Tables.KEY);
  }

  private static ScoreEvent statement(Call call) {
    call.controlOut(0).set(0); // as in Csound, before reading inputs of which it may be one
    double[] numbers = new double[call.inputCount()];
    String[] texts = new String[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = i == 1 ? 0 : call.textOrNumber(i).number();
      texts[i] = call.textOrNumber(i).text();
    }
    return ScoreEvent.of(ScoreEvent.Kind.TABLE, numbers, texts);
  }
}
