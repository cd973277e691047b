package org.notchwork.opcode.bus;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Storage;

/** chnget and chnset of a number or a string. */
final class ValueChannel extends Step {
  private final Object variable;
  private final NamedChannel channel;
  private final boolean writes;

  private ValueChannel(Call call, Passes passes) {
    super(call, passes);
    writes = call.outputCount() == 0;
    variable = writes ? call.input(0) : call.output(0);
    channel =
        new NamedChannel(call, writes ? 1 : 0, writes ? call.inputType(0) : call.outputType(0));
  }

  static List<Form> readers() {
    return List.of(
        form(Passes.INIT, "iOut <- SName", ValueChannel::new).with(Trait.READS_CHANNEL),
        form(Passes.PERFORMANCE, "kOut <- SName", ValueChannel::new).with(Trait.READS_CHANNEL),
        form(Passes.BOTH, "SOut <- SName", ValueChannel::new).with(Trait.READS_CHANNEL));
  }

  static List<Form> writers() {
    return List.of(
        form(Passes.INIT, "iIn, SName", ValueChannel::new),
        form(Passes.PERFORMANCE, "kIn, SName", ValueChannel::new),
        form(Passes.BOTH, "SIn, SName", ValueChannel::new));
  }

  static Form performed(String signature) {
    return form(Passes.PERFORMANCE, signature, ValueChannel::new);
  }

  @Override
  public void perform(int from, int to) {
    Object storage = channel.storage();
    Storage.copy(writes ? variable : storage, writes ? storage : variable);
  }
}
