package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * powershape: y = |x|^amount with the sign of x, on a scale where the given full scale is 1.
 *
 * <p>Quirk, lost sign: an amount of 0 gives the positive full scale for any x but 0.
 */
final class PowerShaper extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control amountArgument = call.control("kAmount");
  private final Control scaleArgument = call.control("iFullScale=1");
  private double fullScale;

  PowerShaper(Call call) {
    super(call);
  }

  @Override
  public void init() {
    fullScale = scaleArgument.get();
    if (fullScale <= 0) {
      throw new Fault("the full scale must be positive, not " + fullScale);
    }
  }

  @Override
  public void perform(int from, int to) {
    double amount = amountArgument.get();
    double toUnit = 1 / fullScale;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double x = source[i] * toUnit;
      if (amount == 0) {
        target[i] = x == 0 ? 0 : fullScale;
      } else {
        target[i] = Numbers.power(Math.abs(x), amount) * (x < 0 ? -fullScale : fullScale);
      }
    }
  }
}
