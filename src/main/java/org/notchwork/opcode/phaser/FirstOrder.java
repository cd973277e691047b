package org.notchwork.opcode.phaser;

import org.notchwork.dsp.cascade.FirstOrderCascade;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** phaser1. */
final class FirstOrder extends PhaserOpcode {
  private final Signal frequency = call.signal("xFrequency");
  private final Control order = call.control("kOrder");
  private final Signal feedback = call.signal("xFeedback");
  private final Control skip = call.control("iSkip=0");
  private final FirstOrderCascade cascade = new FirstOrderCascade(instance.sampleRate());

  FirstOrder(Call call) {
    super(call);
  }

  @Override
  public void init() {
    start(order.get(), skip.get() != 0);
  }

  @Override
  FirstOrderCascade cascade() {
    return cascade;
  }

  @Override
  boolean isSwept() {
    return frequency.varies() || feedback.varies();
  }

  @Override
  void tune(int sample) {
    cascade.tune(frequency.at(sample), feedback.at(sample));
  }
}
