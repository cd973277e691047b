package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/** trandom: a new number between two bounds on each trigger. A later note starts on the last. */
final class TriggeredDraw extends AnyRate {
  private final RandomSources sources;
  private final Control trigger;
  private final Control least;
  private final Control most;
  private double value;

  private TriggeredDraw(Call call) {
    super(call);
    sources = call.writes(RandomSources.KEY);
    trigger = call.control(0);
    least = call.control(1);
    most = call.control(2);
  }

  static Form form() {
    return Form.of("kOut <- kTrigger, kLeast, kMost", TriggeredDraw::new);
  }

  @Override
  protected double at(int sample) {
    if (trigger.get() != 0) {
      value = sources.unipolar() * (most.get() - least.get()) + least.get();
    }
    return value;
  }
}
