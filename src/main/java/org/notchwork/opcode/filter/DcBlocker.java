package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** dcblock: y[n] = x[n] - x[n-1] + p y[n-1]. */
final class DcBlocker extends Opcode {
  private static final double DEFAULT_POLE = 0.99;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control poleArgument = call.control("iPole=0");
  private double pole;
  private double lastIn;
  private double last;

  DcBlocker(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double asked = poleArgument.get();
    pole = asked == 0 || Math.abs(asked) >= 1 ? DEFAULT_POLE : asked;
    lastIn = 0;
    last = 0;
  }

  @Override
  public void perform(int from, int to) {
    double x1 = lastIn;
    double y = last;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double x = source[i];
      y = mulAdd(pole, y, x - x1);
      target[i] = y;
      x1 = x;
    }
    lastIn = x1;
    last = Numbers.flush(y);
  }
}
