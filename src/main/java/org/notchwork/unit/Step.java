package org.notchwork.unit;

import java.util.ArrayList;
import java.util.List;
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

  /** A form in which {@code #} is i if it runs only at init, and otherwise k. */
  public static Form form(Passes passes, BiFunction<Call, Passes, Step> factory) {
    return atRate(passes == Passes.INIT ? 'i' : 'k', passes, factory);
  }

  /** One form for each rate. The i-rate one runs at init, and the others in {@code passes}. */
  public static List<Form> atRates(
      String rates, Passes passes, BiFunction<Call, Passes, Step> factory) {
    List<Form> forms = new ArrayList<>();
    for (char rate : rates.toCharArray()) {
      forms.add(atRate(rate, rate == 'i' ? Passes.INIT : passes, factory));
    }
    return forms;
  }

  private static Form atRate(char rate, Passes passes, BiFunction<Call, Passes, Step> factory) {
    return Form.atRate(rate, call -> factory.apply(call, passes));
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
