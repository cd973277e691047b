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
  private final Text name = call.text("SChannel");
  private final Object value;
  private final WidgetChannel channel;
  private final @Nullable Control trigger;

  private SetValue(Call call, Passes passes, boolean ofText) {
    super(call, passes);
    value = call.input(ofText ? "SValue" : "#Value");
    channel = new WidgetChannel(call.writes(Channels.KEY), ofText);
    trigger = passes == Passes.INIT ? null : call.control(ofText ? "kTrigger" : "kTrigger=1");
  }

  static List<Form> forms() {
    List<Form> forms =
        atRates("ik", Passes.PERFORMANCE, (call, passes) -> new SetValue(call, passes, false));
    forms.addAll(
        atRates("ik", Passes.PERFORMANCE, (call, passes) -> new SetValue(call, passes, true)));
    return forms;
  }

  @Override
  public void perform(int from, int to) {
    if (trigger == null || (int) trigger.get() == 1) {
      Storage.copy(value, channel.named(name.get()));
    }
  }
}
