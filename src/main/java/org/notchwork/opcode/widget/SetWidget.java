package org.notchwork.opcode.widget;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.panelstate.FltkPanel;
import org.notchwork.unit.Call;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** FLsetVal_i, and FLsetVal in every period in which its trigger is not 0. */
final class SetWidget extends Step {
  private final FltkPanel panel;
  private final @Nullable Control trigger;
  private final Control value;
  private final Control handle;

  SetWidget(Call call, Passes passes) {
    super(call, passes);
    /* It writes a global variable that the program does not show, and may send a note. */
    panel = call.writes(FltkPanel.KEY);
    call.notes();
    trigger = passes == Passes.INIT ? null : call.control("kTrigger");
    value = call.control("#Value");
    handle = call.control("iHandle");
  }

  @Override
  public void perform(int from, int to) {
    if (trigger == null || trigger.get() != 0) {
      panel.find(handle.get()).set(value.get());
    }
  }
}
