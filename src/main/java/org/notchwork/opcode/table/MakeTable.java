package org.notchwork.opcode.table;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.gen.TableMaker;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.NumberArray;

/** ftgen, ftgenonce, ftgentmp and ftfree: an f statement in the orchestra. */
final class MakeTable {
  private static final String SIGNATURE =
      "iTable <- iNumber, iTime, iSize, TGen, TArgument, iArgument...";

  /** Where an array may stand for all of the routine's arguments. */
  private static final int LIST = 4;

  private MakeTable() {}

  static List<Form> kept() {
    Consumer<Call> make =
        call -> call.controlOut(0).set(call.atInit(TableMaker.KEY).define(statement(call)));
    return List.of(
        form(SIGNATURE, make), form("iTable <- iNumber, iTime, iSize, TGen, iArguments[]", make));
  }

  static Form once() {
    return form(
        SIGNATURE,
        call -> call.controlOut(0).set(call.atInit(TableMaker.KEY).defineOnce(statement(call))));
  }

  /** Only a table whose number was left to Csound goes with its note. */
  static Form temporary() {
    return form(
        SIGNATURE,
        call -> {
          int number = call.atInit(TableMaker.KEY).define(statement(call));
          call.controlOut(0).set(number);
          if (Numbers.round(call.control(0).get()) == 0) {
            call.instance().atEnd(() -> call.atInit(Tables.KEY).delete(number));
          }
        });
  }

  static Form free() {
    return InitStep.form(
            "iTable, iAtEnd",
            call -> {
              Tables tables = call.atInit(Tables.KEY);
              int number = Numbers.round(call.control(0).get());
              boolean atEnd = call.control(1).get() != 0;
              if (number < 1 || (!atEnd && tables.lookUp(number) == null)) {
                throw new Fault(Tables.missing(number) + " to delete");
              }
              if (atEnd) {
                call.instance().atEnd(() -> tables.delete(number));
              } else {
                tables.delete(number);
              }
            })
        .with(Trait.CHANGES_TABLES);
  }

  private static Form form(String signature, Consumer<Call> make) {
    return InitStep.form(signature, make)
        .lacking(MakeTable::missingRoutine)
        .with(Trait.CHANGES_TABLES);
  }

  private static @Nullable String missingRoutine(List<Value> inputs) {
    double number = inputs.get(3) instanceof Value.Constant constant ? constant.value() : 0;
    String name = inputs.get(3) instanceof Value.Literal literal ? literal.value() : null;
    return TableMaker.unsupportedIn(
        ScoreEvent.of(
            ScoreEvent.Kind.TABLE,
            new double[] {1, 0, 0, number, 0},
            new String[] {null, null, null, name, null}));
  }

  private static ScoreEvent statement(Call call) {
    call.controlOut(0).set(0); // as in Csound, before reading inputs of which it may be one
    NumberArray list = call.input(LIST) instanceof NumberArray array ? array : null;
    int written = list == null ? call.inputCount() : LIST;
    double[] numbers = new double[list == null ? written : LIST + list.rows()];
    if (list != null) {
      System.arraycopy(list.elements(), 0, numbers, LIST, list.rows());
    }
    String[] texts = new String[numbers.length];
    for (int i = 0; i < written; i++) {
      numbers[i] = i == 1 ? 0 : call.textOrNumber(i).number();
      texts[i] = call.textOrNumber(i).text();
    }
    return ScoreEvent.of(ScoreEvent.Kind.TABLE, numbers, texts);
  }
}
