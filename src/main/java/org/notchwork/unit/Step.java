package org.notchwork.unit;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.notchwork.lang.orchestra.Passes;

/** An opcode that is one step, taken in the init pass, the performance pass or both. */
public abstract class Step extends Opcode {
  private final boolean atInit;

  protected Step(Call call, Passes passes) {
    super(call);
    atInit = passes.includes(Passes.INIT);
  }

  public static Form form(Passes passes, String signature, BiFunction<Call, Passes, Step> factory) {
    Function<Call, Opcode> opcode = call -> factory.apply(call, passes);
    return passes == Passes.INIT ? Form.initOnly(signature, opcode) : Form.of(signature, opcode);
  }

  @Override
  public void init() {
    if (atInit) {
      perform(0, instance.ksmps());
    }
  }
}
