package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** reson: y[n] = gain x[n] + push y[n-1] - drag y[n-2]. */
final class Resonator extends TunedFilter {
  private final Signal centre = tuning("xCentre");
  private final Signal width = tuning("xWidth");
  private final Control scalingArgument = call.control("iScaling=0");
  private final Control skip = call.control("iSkip=0");
  private final PolePair poles = new PolePair();
  private Scaling scaling = Scaling.NONE;
  private double gain;
  private double push;
  private double drag;
  private double last;
  private double beforeLast;

  Resonator(Call call) {
    super(call);
  }

  @Override
  public void init() {
    scaling = Scaling.of(scalingArgument);
    poles.forget(radiansPerHertz());
    forgetDesign();
    if (skip.get() == 0) {
      last = 0;
      beforeLast = 0;
    }
  }

  @Override
  void design(int sample) {
    poles.setCentre(centre.at(sample) * radiansPerHertz());
    poles.setWidth(width.at(sample) * radiansPerHertz());
    gain = poles.gain(scaling);
    push = poles.push();
    drag = poles.drag();
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double y1 = last;
    double y2 = beforeLast;
    for (int i = from; i < to; i++) {
      // The newest term comes last, so that the rest does not wait for it.
      double y = mulAdd(push, y1, gain * in[i] - drag * y2);
      out[i] = y;
      y2 = y1;
      y1 = y;
    }
    last = Numbers.flush(y1);
    beforeLast = Numbers.flush(y2);
  }
}
