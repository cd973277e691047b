package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * pdhalf and pdhalfy: two lines that join the ends of a phasor's range by way of a knee. The amount
 * moves the knee from the middle, sideways in pdhalf and up or down in pdhalfy.
 */
final class PhaseKnee extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control amount = call.control("kAmount");
  private final Control bipolarArgument = call.control("iBipolar=0");
  private final Control fullScale = call.control("iFullScale=1");
  private final boolean sideways;

  private PhaseKnee(Call call, boolean sideways) {
    super(call);
    this.sideways = sideways;
  }

  static Form form(boolean sideways) {
    return Form.of(call -> new PhaseKnee(call, sideways));
  }

  @Override
  public void perform(int from, int to) {
    boolean bipolar = bipolarArgument.get() != 0;
    double top = fullScale.get() == 0 ? 1 : fullScale.get();
    double bottom = bipolar ? -top : 0;
    double middle = 0.5 * (bottom + top);
    double moved = middle + Math.max(-1, Math.min(amount.get(), 1)) * (top - middle);
    double kneeX = sideways ? moved : middle;
    double kneeY = sideways ? middle : moved;
    double leftSlope = kneeX == bottom ? 0 : (kneeY - bottom) / (kneeX - bottom);
    double rightSlope = kneeX == top ? 0 : (top - kneeY) / (top - kneeX);
    double leftAtZero = bipolar ? kneeY - leftSlope * kneeX : 0;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double x = source[i];
      target[i] = x < kneeX ? leftAtZero + leftSlope * x : kneeY + rightSlope * (x - kneeX);
    }
  }
}
