package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/** trandom: a new number between two bounds on each trigger. A later note starts on the last. */
final class TriggeredDraw extends AnyRate {
  private final Signal trigger = call.signal("kTrigger");
  private final Signal least = call.signal("kLeast");
  private final Signal most = call.signal("kMost");
  private final RandomSources sources = call.writes(RandomSources.KEY);
  private double value;

  TriggeredDraw(Call call) {
    super(call, "kOut");
  }

  @Override
  protected double at(int sample) {
    if (trigger.at(sample) != 0) {
      value = sources.unipolar() * (most.at(sample) - least.at(sample)) + least.at(sample);
    }
    return value;
  }
}
