package org.notchwork.opcode.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.panelstate.CabbagePanel;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Storage;
import org.notchwork.unit.value.Text;
import org.notchwork.unit.value.TextArray;

/**
 * cabbageSetStateValue and cabbageGetStateValue: what a plug-in keeps in its host's session. Here
 * that starts empty, or as a preset has it, and lasts for one performance. A key that holds no such
 * value gives nothing.
 */
final class StateValue extends Step {

  private final Map<String, Object> state;
  private final Text key;
  private final Object variable;
  private final boolean writes;

  private StateValue(Call call, Passes passes, String value, boolean writes) {
    super(call, passes);
    this.writes = writes;
    state = (writes ? call.writes(CabbagePanel.KEY) : call.reads(CabbagePanel.KEY)).state();
    key = call.text("SKey");
    variable = writes ? call.input(value) : call.output(value);
  }

  /** cabbageHasStateData. */
  static List<Form> testers() {
    return Step.atRates("ik", Passes.PERFORMANCE, HasAny::new);
  }

  private static final class HasAny extends Step {
    private final Control out = call.controlOut("#Out");
    private final Map<String, Object> state = call.reads(CabbagePanel.KEY).state();

    HasAny(Call call, Passes passes) {
      super(call, passes);
    }

    @Override
    public void perform(int from, int to) {
      out.set(state.isEmpty() ? 0 : 1);
    }
  }

  static List<Form> forms(boolean writes) {
    List<Form> forms = new ArrayList<>();
    for (String value : List.of("iValue", "kValue", "iValue[]", "kValue[]", "SValue", "SValue[]")) {
      Passes passes =
          value.startsWith("i")
              ? Passes.INIT
              : value.startsWith("k") ? Passes.PERFORMANCE : Passes.BOTH;
      forms.add(form(passes, (call, when) -> new StateValue(call, when, value, writes)));
    }
    return forms;
  }

  @Override
  public void perform(int from, int to) {
    Object kept = state.get(key.get());
    if (kept != null && kept.getClass() == variable.getClass()) {
      Storage.copy(writes ? variable : kept, writes ? kept : variable);
    } else if (writes) {
      if (state.size() >= Channels.MAX_CHANNELS) {
        throw Fault.limit("the state may have at most " + Channels.MAX_CHANNELS + " keys");
      }
      Object copy = blank();
      Storage.copy(variable, copy);
      state.put(key.get(), copy);
    }
  }

  private Object blank() {
    if (variable instanceof ArrayValue) {
      return variable instanceof TextArray ? new TextArray() : new NumberArray();
    }
    return variable instanceof Text ? new Text("") : new Control(0);
  }
}
