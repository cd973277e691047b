package org.notchwork.opcode.phaser;

import org.notchwork.dsp.cascade.SecondOrderCascade;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** phaser2, with the iskip that Csound gave it after 6.18.1. */
final class SecondOrder extends PhaserOpcode {
  private final Signal frequency = call.signal("xFrequency");
  private final Signal q = call.signal("xQ");
  private final Control order = call.control("kOrder");
  private final Control mode = call.control("kMode");
  private final Signal separation = call.signal("xSeparation");
  private final Signal feedback = call.signal("xFeedback");
  private final Control skip = call.control("iSkip=0");
  private final SecondOrderCascade cascade = new SecondOrderCascade(instance.sampleRate());
  private boolean linear;

  SecondOrder(Call call) {
    super(call);
  }

  @Override
  public void init() {
    int spacing = Numbers.truncate(mode.get());
    if (spacing < 0 || spacing > 2) {
      throw new Fault("the mode must be 1 or 2, not " + spacing);
    }
    linear = spacing == 1;
    start(order.get(), skip.get() != 0);
  }

  @Override
  SecondOrderCascade cascade() {
    return cascade;
  }

  @Override
  boolean isSwept() {
    return frequency.varies() || q.varies() || separation.varies() || feedback.varies();
  }

  @Override
  void tune(int sample) {
    cascade.tune(
        frequency.at(sample), q.at(sample), linear, separation.at(sample), feedback.at(sample));
  }
}
