package org.notchwork.opcode.math;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/** divz: a quotient, or a substitute where the divisor is 0. */
final class SafeDivision extends AnyRate {
  private final Signal dividend = call.signal("~Dividend");
  private final Signal divisor = call.signal("~Divisor");
  private final Signal substitute = call.signal("?Substitute");

  SafeDivision(Call call) {
    super(call);
  }

  @Override
  protected double at(int sample) {
    double by = divisor.at(sample);
    return by == 0 ? substitute.at(sample) : dividend.at(sample) / by;
  }
}
