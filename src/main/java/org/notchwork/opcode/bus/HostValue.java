package org.notchwork.opcode.bus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.channel.Port;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.TextOrNumber;

/**
 * invalue and outvalue, which talk to the host alone. With no host, as in Csound's own command
 * line, every number that comes in is 0 and every string empty.
 */
final class HostValue extends Step {
  private final Channels channels;
  private final TextOrNumber name;
  private final Object variable;
  private final boolean writes;
  private @Nullable Port port;

  private HostValue(Call call, Passes passes) {
    super(call, passes);
    channels = call.writes(Channels.KEY);
    name = call.textOrNumber(0);
    writes = call.outputCount() == 0;
    variable = writes ? call.input(1) : call.output(0);
  }

  static List<Form> readers() {
    return List.of(
        form(Passes.INIT, "iOut <- SName", HostValue::new).with(Trait.READS_CHANNEL),
        form(Passes.BOTH, "kOut <- TName", HostValue::new).with(Trait.READS_CHANNEL),
        form(Passes.INIT, "iOut <- iName", HostValue::new).with(Trait.READS_CHANNEL),
        form(Passes.BOTH, "SOut <- TName", HostValue::new).with(Trait.READS_CHANNEL));
  }

  static List<Form> writers() {
    return List.of(
        form(Passes.INIT, "SName, iIn", HostValue::new),
        form(Passes.BOTH, "TName, UIn", HostValue::new));
  }

  @Override
  public void init() {
    String text = name.text();
    port = channels.port(text != null ? text : Integer.toString(Numbers.round(name.number())));
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    if (port == null) {
      return;
    }
    if (writes) {
      port.send(variable);
    } else {
      port.receive(variable);
    }
  }
}
