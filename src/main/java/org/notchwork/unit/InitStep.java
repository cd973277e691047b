package org.notchwork.unit;

import java.util.function.Consumer;

/** An opcode that is one stateless step of the init pass, which some take in each period too. */
public final class InitStep extends Opcode {
  private final Consumer<Call> step;

  private InitStep(Call call, Consumer<Call> step) {
    super(call);
    this.step = step;
  }

  public static Form form(String signature, Consumer<Call> step) {
    return Form.initOnly(signature, call -> new InitStep(call, step));
  }

  /** The step asks too late for what it shares, so it must touch only its arguments. */
  public static Form repeated(String signature, Consumer<Call> step) {
    return Form.of(signature, call -> new InitStep(call, step));
  }

  @Override
  public void init() {
    step.accept(call);
  }

  @Override
  public void perform(int from, int to) {
    step.accept(call);
  }
}
