package org.notchwork.opcode.table;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** tableng and ftexists: facts about a table whose number can change. */
final class ChangingFact {
  private ChangingFact() {}

  static Form length() {
    return Form.of("kOut <- kTable", Length::new);
  }

  static List<Form> existence() {
    return List.of(
        Step.form(Passes.INIT, "iOut <- iTable", Existence::new),
        Step.form(Passes.BOTH, "kOut <- kTable", Existence::new));
  }

  private static final class Length extends Opcode {
    private final Control out;
    private final TableChoice choice;

    Length(Call call) {
      super(call);
      out = call.controlOut(0);
      choice = new TableChoice(call.reads(Tables.KEY), call.control(0));
    }

    @Override
    public void perform(int from, int to) {
      out.set(choice.get().length());
    }
  }

  private static final class Existence extends Step {
    private final Control out;
    private final Control number;
    private final Tables tables;

    Existence(Call call, Passes passes) {
      super(call, passes);
      out = call.controlOut(0);
      number = call.control(0);
      tables = call.reads(Tables.KEY);
    }

    @Override
    public void perform(int from, int to) {
      out.set(tables.lookUp(number.get()) == null ? 0 : 1);
    }
  }
}
