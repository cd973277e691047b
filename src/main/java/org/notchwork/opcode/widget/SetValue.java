package org.notchwork.opcode.widget;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Storage;
import org.notchwork.unit.value.Text;

/** cabbageSetValue. Quirk: only a trigger of 1 counts. */
final class SetValue extends Step {
  private final Text name;
  private final Object value;
  private final WidgetChannel channel;
  private final @Nullable Control trigger;

  private SetValue(Call call, Passes passes) {
    super(call, passes);
    name = call.text(0);
    value = call.input(1);
    channel = new WidgetChannel(call.writes(Channels.KEY), value instanceof Text);
    trigger = passes == Passes.INIT ? null : call.control(2);
  }

  static List<Form> forms() {
    return List.of(
        form(Passes.INIT, "SChannel, iValue", SetValue::new),
        form(Passes.PERFORMANCE, "SChannel, kValue, kTrigger=1", SetValue::new),
        form(Passes.INIT, "SChannel, SValue", SetValue::new),
        form(Passes.PERFORMANCE, "SChannel, SValue, kTrigger", SetValue::new));
  }

  @Override
  public void perform(int from, int to) {
    if (trigger == null || (int) trigger.get() == 1) {
      Storage.copy(value, channel.named(name.get()));
    }
  }
}
