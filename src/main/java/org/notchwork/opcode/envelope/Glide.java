package org.notchwork.opcode.envelope;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** port and portk: y += (x - y)·(1 - 0.5^(1 / (kr·halfTime))). A negative start keeps y. */
final class Glide extends AnyRate {
  private final Control in;
  private final Control halfTime;
  private final Control first;
  private final boolean follows;
  private double knownHalfTime;
  private double kept;
  private double value;

  Glide(Call call, boolean follows) {
    super(call);
    this.follows = follows;
    in = call.control(0);
    halfTime = call.control(1);
    first = call.control(2);
  }

  @Override
  protected void start() {
    tune();
    value = first.get() >= 0 ? first.get() : value;
  }

  private void tune() {
    knownHalfTime = halfTime.get();
    kept = Math.pow(0.5, 1 / rate() / knownHalfTime);
  }

  @Override
  protected double at(int sample) {
    if (follows && halfTime.get() != knownHalfTime) {
      tune();
    }
    value = Numbers.flush((1 - kept) * in.get() + kept * value);
    return value;
  }
}
