package org.notchwork.opcode.math;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/** taninv2: the angle of the point (x, y). */
final class Angle extends AnyRate {
  private final Signal y = call.signal("#Y");
  private final Signal x = call.signal("#X");

  Angle(Call call) {
    super(call);
  }

  @Override
  protected double at(int sample) {
    return StrictMath.atan2(y.at(sample), x.at(sample));
  }
}
