package org.notchwork.opcode.math;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** pow: base^exponent / divisor, where a divisor of 0 counts as 1. */
final class Power extends AnyRate {
  private final Signal base = call.signal("#Base");
  private final Signal exponent = call.signal("?Exponent");
  private final Control divisor = call.control("iDivisor=1");

  Power(Call call) {
    super(call);
  }

  @Override
  protected double at(int sample) {
    double power = Numbers.definedPower(base.at(sample), exponent.at(sample));
    return divisor.get() == 0 ? power : power / divisor.get();
  }
}
