package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** follow: the greatest magnitude in the last whole period. */
final class PeakFollower extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control seconds = call.control("iSeconds");
  private int period;
  private int left;
  private double rising;
  private double held;

  PeakFollower(Call call) {
    super(call);
  }

  @Override
  public void init() {
    period = Numbers.truncate(seconds.get() * instance.sampleRate());
    if (period <= 0) {
      instance.warn("the period is less than one sample, so one second is used");
      period = (int) instance.sampleRate();
    }
    left = period;
    rising = 0;
    held = 0;
  }

  @Override
  public void perform(int from, int to) {
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double magnitude = Math.abs(source[i]);
      if (magnitude > rising) {
        rising = magnitude;
      }
      if (--left == 0) {
        held = rising;
        rising = 0;
        left = period;
      }
      target[i] = held;
    }
  }
}
