package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** follow: the greatest magnitude in the last whole period. */
final class PeakFollower extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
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
    for (int i = from; i < to; i++) {
      double magnitude = Math.abs(in[i]);
      if (magnitude > rising) {
        rising = magnitude;
      }
      if (--left == 0) {
        held = rising;
        rising = 0;
        left = period;
      }
      out[i] = held;
    }
  }
}
