package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** resonk: reson, once per control period. */
final class ControlResonator extends Opcode {
  private final Signal out = call.signalOut("kOut");
  private final Signal in = call.signal("kIn");
  private final Signal centre = call.signal("kCentre");
  private final Signal width = call.signal("kWidth");
  private final Control scalingArgument = call.control("iScaling=1");
  private final Control skip = call.control("iSkip=0");
  private final PolePair poles = new PolePair();
  private Scaling scaling = Scaling.NONE;
  private double gain;
  private double push;
  private double last;
  private double beforeLast;

  ControlResonator(Call call) {
    super(call);
  }

  @Override
  public void init() {
    scaling = Scaling.of(scalingArgument);
    poles.forget(2 * Math.PI / instance.controlRate());
    if (skip.get() == 0) {
      last = 0;
      beforeLast = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    double radiansPerHertz = 2 * Math.PI / instance.controlRate();
    for (int i = from; i < to; i++) {
      boolean moved = poles.setCentre(centre.at(i) * radiansPerHertz);
      if (poles.setWidth(width.at(i) * radiansPerHertz) || moved) {
        gain = poles.gain(scaling);
        push = poles.push();
      }
      double y = gain * in.at(i) + push * last - poles.drag() * beforeLast;
      beforeLast = last;
      last = Numbers.flush(y);
      out.set(i, y);
    }
  }
}
