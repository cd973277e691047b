package org.notchwork.opcode.bus;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;
import org.notchwork.unit.value.Storage;

/** chnget and chnset of a number or a string. */
final class ValueChannel extends Step {
  private final Object variable;
  private final NamedChannel channel;
  private final boolean writes;

  private ValueChannel(Call call, Passes passes, char letter, boolean writes) {
    super(call, passes);
    this.writes = writes;
    if (writes) {
      variable = call.input(letter + "In");
    } else {
      variable = letter == 'k' ? call.signalOut("kOut") : call.output(letter + "Out");
    }
    channel =
        new NamedChannel(
            call, call.text("SName"), writes ? call.inputType(0) : call.outputType(0), writes);
  }

  static List<Form> readers() {
    return Form.with(Trait.READS_CHANNEL, forms(false));
  }

  static List<Form> forms(boolean writes) {
    return List.of(
        form(Passes.INIT, 'i', writes),
        form(Passes.PERFORMANCE, 'k', writes),
        form(Passes.BOTH, 'S', writes));
  }

  static Form form(Passes when, char letter, boolean writes) {
    return form(when, (call, passes) -> new ValueChannel(call, passes, letter, writes));
  }

  @Override
  public void perform(int from, int to) {
    Object storage = channel.storage();
    if (variable instanceof Signal out) {
      out.fill(from, to, ((Control) storage).get());
    } else {
      Storage.copy(writes ? variable : storage, writes ? storage : variable);
    }
  }
}
