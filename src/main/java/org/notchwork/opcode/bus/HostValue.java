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
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * invalue and outvalue, which talk to the host alone. With no host, as in Csound's own command
 * line, every number that comes in is 0 and every string empty.
 */
final class HostValue extends Step {
  private final Channels channels;
  private final TextOrNumber name;
  private final Object variable;
  private final @Nullable Signal out;
  private final boolean writes;
  private @Nullable Port port;

  private HostValue(Call call, Passes passes, String nameParameter, String value) {
    super(call, passes);
    writes = value.endsWith("In");
    channels = writes ? call.writes(Channels.KEY) : call.reads(Channels.KEY);
    name = call.textOrNumber(nameParameter);
    out = value.equals("kOut") ? call.signalOut(value) : null;
    variable = writes ? call.input(value) : out == null ? call.output(value) : new Control(0);
  }

  private static Form form(String name, String value) {
    return form(
        value.startsWith("i") ? Passes.INIT : Passes.BOTH,
        (call, passes) -> new HostValue(call, passes, name, value));
  }

  static List<Form> readers() {
    return Form.with(
        Trait.READS_CHANNEL,
        List.of(
            form("SName", "iOut"),
            form("TName", "kOut"),
            form("iName", "iOut"),
            form("TName", "SOut")));
  }

  static List<Form> writers() {
    return List.of(form("SName", "iIn"), form("TName", "UIn"));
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
    if (out != null) {
      out.fill(from, to, ((Control) variable).get());
    }
  }
}
