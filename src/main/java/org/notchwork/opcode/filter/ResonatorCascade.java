package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** resonx: several stages of reson. */
final class ResonatorCascade extends TunedFilter {
  private final Signal centre = tuning("xCentre");
  private final Signal width = tuning("xWidth");
  private final Control stageCount = call.control("iStages=0");
  private final Control scalingArgument = call.control("iScaling=0");
  private final Stages stages = new Stages(stageCount, call.control("iSkip=0"), 2);
  private final PolePair poles = new PolePair();
  private Scaling scaling = Scaling.NONE;
  private double gain;
  private double push;

  ResonatorCascade(Call call) {
    super(call);
  }

  @Override
  public void init() {
    scaling = Scaling.of(scalingArgument);
    stages.start();
    forgetDesign();
  }

  @Override
  void design(int sample) {
    poles.setCentre(centre.at(sample) * radiansPerHertz());
    poles.setWidth(width.at(sample) * radiansPerHertz());
    gain = poles.gain(scaling);
    push = poles.push();
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double[] past = stages.state();
    int count = stages.count();
    double drag = poles.drag();
    for (int stage = 0; stage < count; stage++) {
      double[] source = stage == 0 ? in : out;
      double y1 = past[stage];
      double y2 = past[count + stage];
      for (int i = from; i < to; i++) {
        out[i] = gain * source[i] - drag * y2 + push * y1;
        y2 = y1;
        y1 = out[i];
      }
      past[stage] = Numbers.flush(y1);
      past[count + stage] = Numbers.flush(y2);
    }
  }
}
