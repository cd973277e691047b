package org.notchwork.opcode.filter;

import static org.notchwork.dsp.cascade.Fused.mulAdd;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** reson: y[n] = gain x[n] + push y[n-1] - drag y[n-2]. */
final class Resonator extends TunedFilter {
  private final Control scalingArgument;
  private final Control skip;
  private final PolePair poles = new PolePair();
  private Scaling scaling = Scaling.NONE;
  private double gain;
  private double push;
  private double drag;
  private double last;
  private double beforeLast;

  private Resonator(Call call) {
    super(call);
    scalingArgument = call.control(3);
    skip = call.control(4);
  }

  static Form form() {
    return Form.of("aOut <- aIn, xCentre, xWidth, iScaling=0, iSkip=0", Resonator::new);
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
  void design(double centre, double width) {
    poles.setCentre(centre * radiansPerHertz());
    poles.setWidth(width * radiansPerHertz());
    gain = poles.gain(scaling);
    push = poles.push();
    drag = poles.drag();
  }

  @Override
  public void perform(int from, int to) {
    if (isSteady()) {
      filter(from, to);
    } else {
      super.perform(from, to);
    }
  }

  @Override
  void filter(int from, int to) {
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
