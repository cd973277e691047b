package org.notchwork.opcode.random;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** noise: white noise through y[n] = β·y[n-1] + √(1 - β²)·x[n]. */
final class SmoothedNoise extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Control smoothing = call.control("kSmoothing");
  private final Lehmer generator = call.writes(RandomSources.KEY).lehmer();
  private double value;

  SmoothedNoise(Call call) {
    super(call);
  }

  @Override
  public void init() {
    value = 0;
  }

  @Override
  public void perform(int from, int to) {
    double beta = smoothing.get();
    double share = Math.sqrt(1 - beta * beta);
    double level = 0.785 / (1 + beta);
    int late = lateBy(from);
    double y = value;
    for (int i = from; i < to; i++) {
      y = y * beta + share * (2 * generator.nextFraction() - 1);
      out.set(i, y * amplitude.at(i - late) * level);
    }
    value = y;
  }
}
