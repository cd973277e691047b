package org.notchwork.effect;

import org.notchwork.dsp.cascade.FirstOrderCascade;

/** The stages of the phaser1 opcode. */
final class Phaser1Chain extends KernelChain {
  private final FirstOrderCascade cascade;

  Phaser1Chain(Sweep sweep, int channel) {
    super(sweep, channel);
    cascade = new FirstOrderCascade(sweep.sampleRate);
    cascade.setOrder(Model.PHASER1.maxStages());
  }

  @Override
  public void restart(EffectSettings settings) {
    cascade.setOrder((int) settings.value(Control.STAGES));
    cascade.clear();
  }

  @Override
  public double process(double input) {
    cascade.tune(frequency(), feedback);
    return cascade.process(input);
  }

  @Override
  public Response stages(EffectSettings settings, double position, Response unitDelay) {
    return stagesAt(
        Math.PI * frequency(settings, position) / sweep.sampleRate,
        (int) settings.value(Control.STAGES),
        unitDelay);
  }

  static Response stagesAt(double w, int count, Response unitDelay) {
    Response power = Response.allPass((1 - w) / (1 + w), unitDelay).times(-1);
    Response product = Response.ONE;
    for (int left = count; left > 0; left /= 2, power = power.times(power)) {
      product = left % 2 == 1 ? product.times(power) : product;
    }
    return product;
  }
}
