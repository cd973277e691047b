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
    return Form.of(Length::new);
  }

  static List<Form> existence() {
    return Step.atRates("ik", Passes.BOTH, Existence::new);
  }

  private static final class Length extends Opcode {
    private final Control out = call.controlOut("kOut");
    private final TableChoice choice =
        new TableChoice(call.reads(Tables.KEY), call.control("kTable"));

    Length(Call call) {
      super(call);
    }

    @Override
    public void perform(int from, int to) {
      out.set(choice.get().length());
    }
  }

  private static final class Existence extends Step {
    private final Control out = call.controlOut("#Out");
    private final Control number = call.control("#Table");
    private final Tables tables = call.reads(Tables.KEY);

    Existence(Call call, Passes passes) {
      super(call, passes);
    }

    @Override
    public void perform(int from, int to) {
      out.set(tables.lookUp(number.get()) == null ? 0 : 1);
    }
  }
}
