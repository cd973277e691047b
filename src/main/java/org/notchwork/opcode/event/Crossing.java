package org.notchwork.opcode.event;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** trigger: 1 when a value crosses a threshold upward (mode 0), downward (1) or either way (2). */
final class Crossing extends AnyRate {
  private final Signal in = call.signal("kIn");
  private final Signal level = call.signal("kThreshold");
  private final Control direction = call.control("kMode");
  private double last;

  Crossing(Call call) {
    super(call, "kCrossed");
  }

  @Override
  protected void start() {
    last = 0;
  }

  @Override
  protected double at(int sample) {
    double now = in.at(sample);
    double threshold = level.at(sample);
    int mode = Numbers.round(direction.get());
    if (mode < 0 || mode > 2) {
      throw new Fault("the mode must be 0, 1 or 2, not " + mode);
    }
    boolean up = last <= threshold && now > threshold;
    boolean down = last >= threshold && now < threshold;
    last = now;
    return (up && mode != 1) || (down && mode != 0) ? 1 : 0;
  }
}
