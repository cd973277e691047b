package org.notchwork.opcode.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** init, and = with several variables. The last value serves any further variables. */
final class SetMany extends Step {
  private final Object[] outputs;
  private final Control[] inputs;
  private final double[] values;

  private SetMany(Call call, Passes passes, String variables) {
    super(call, passes);
    call.output(variables);
    inputs = call.controls(passes == Passes.INIT ? "iValue, iValue..." : "kValue, kValue...");
    values = new double[inputs.length];
    outputs = new Object[call.outputCount()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = call.output(i);
    }
  }

  static List<Form> initialisers() {
    List<Form> forms = new ArrayList<>();
    for (String outputs : List.of("iOut, iOut...", "kOut, kOut...", "aOut, aOut...")) {
      forms.add(Form.initOnly(call -> new SetMany(call, Passes.INIT, outputs)));
    }
    return forms;
  }

  static List<Form> assignments() {
    return atRates(
        "ik", Passes.PERFORMANCE, (call, passes) -> new SetMany(call, passes, "#Out, #Out..."));
  }

  /** Reads them all first, so that two variables can be swapped. */
  @Override
  public void perform(int from, int to) {
    if (inputs.length > outputs.length) {
      throw new Fault("there are more values than variables");
    }
    for (int i = 0; i < inputs.length; i++) {
      values[i] = inputs[i].get();
    }
    for (int i = 0; i < outputs.length; i++) {
      double value = values[Math.min(i, values.length - 1)];
      if (outputs[i] instanceof double[] signal) {
        Arrays.fill(signal, from, to, value);
      } else {
        ((Control) outputs[i]).set(value);
      }
    }
  }
}
