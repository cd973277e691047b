package org.notchwork.opcode.envelope;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** port and portk: y += (x - y)·(1 - 0.5^(1 / (kr·halfTime))). A negative start keeps y. */
final class Glide extends AnyRate {
  private final Signal in = call.signal("kIn");
  private final Signal halfTime;
  private final Control first;
  private final boolean follows;
  private double knownHalfTime;
  private double kept;
  private double value;

  Glide(Call call, boolean follows) {
    super(call, "kOut");
    this.follows = follows;
    halfTime = call.signal(follows ? "kHalfTime" : "iHalfTime");
    first = call.control("iStart=0");
  }

  @Override
  protected void start() {
    tune(0);
    value = first.get() >= 0 ? first.get() : value;
  }

  private void tune(int sample) {
    knownHalfTime = halfTime.at(sample);
    kept = Math.pow(0.5, 1 / rate() / knownHalfTime);
  }

  @Override
  protected double at(int sample) {
    if (follows && halfTime.at(sample) != knownHalfTime) {
      tune(sample);
    }
    value = Numbers.flush((1 - kept) * in.at(sample) + kept * value);
    return value;
  }
}
