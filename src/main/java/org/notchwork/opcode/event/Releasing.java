package org.notchwork.opcode.event;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;

/** release: 1 during the note's extra time, of which it asks for one period. */
final class Releasing extends AnyRate {
  Releasing(Call call) {
    super(call, "kReleasing");
  }

  @Override
  protected void start() {
    instance.extendTo(1);
  }

  @Override
  protected double at(int sample) {
    return instance.isReleasing() ? 1 : 0;
  }
}
