package org.notchwork.opcode.flow;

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

  private SetMany(Call call, Passes passes) {
    super(call, passes);
    inputs = call.controls(0);
    values = new double[inputs.length];
    outputs = new Object[call.outputCount()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = call.output(i);
    }
  }

  static List<Form> initialisers() {
    return List.of(atInit("iOut, iOut..."), atInit("kOut, kOut..."), atInit("aOut, aOut..."));
  }

  static List<Form> assignments() {
    return List.of(
        atInit("iOut, iOut..."),
        form(Passes.PERFORMANCE, "kOut, kOut... <- kValue, kValue...", SetMany::new));
  }

  private static Form atInit(String outputs) {
    return form(Passes.INIT, outputs + " <- iValue, iValue...", SetMany::new);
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
