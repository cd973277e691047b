package org.notchwork.opcode.phaser;

import org.notchwork.dsp.cascade.FirstOrderCascade;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** phaser1. */
final class FirstOrder extends PhaserOpcode {
  private final FirstOrderCascade cascade;
  private final Signal frequency;
  private final Control order;
  private final Signal feedback;
  private final Control skip;

  private FirstOrder(Call call, FirstOrderCascade cascade) {
    super(call, cascade);
    this.cascade = cascade;
    frequency = call.signal(1);
    order = call.control(2);
    feedback = call.signal(3);
    skip = call.control(4);
  }

  static Form form() {
    return Form.of(
            "aOut <- aIn, xFrequency, kOrder, xFeedback, iSkip=0",
            call -> new FirstOrder(call, new FirstOrderCascade(call.instance().sampleRate())))
        .with(Trait.WORKS_IN_PAIRS);
  }

  @Override
  public void init() {
    start(order.get(), skip.get() != 0);
  }

  @Override
  public void performStripWith(Strip strip, SelfContained partner, Strip partnersStrip) {
    FirstOrder other = (FirstOrder) partner;
    if (modulated || other.modulated || cascade.order() == 0 || other.cascade.order() == 0) {
      super.performStripWith(strip, partner, partnersStrip);
      return;
    }
    double[] in = strip.input(0);
    double[] out = strip.output(0);
    double[] otherIn = partnersStrip.input(0);
    double[] otherOut = partnersStrip.output(0);
    for (int period = 0, ksmps = strip.ksmps(); period < strip.periods(); period++) {
      int start = strip.enter(period);
      tune(0);
      partnersStrip.enter(period);
      other.tune(0);
      cascade.processWith(in, out, other.cascade, otherIn, otherOut, start, start + ksmps);
      if (!Double.isFinite(out[start + ksmps - 1] + otherOut[start + ksmps - 1])) {
        other.checkLast(otherOut[start + ksmps - 1]);
        strip.enter(period); // for the warning's place
        checkLast(out[start + ksmps - 1]);
      }
    }
  }

  @Override
  void tune(int sample) {
    cascade.tune(frequency.at(sample), feedback.at(sample));
  }
}
