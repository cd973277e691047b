package org.notchwork.opcode.random;

import org.notchwork.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** noise: white noise through y[n] = β·y[n-1] + √(1 - β²)·x[n]. */
final class SmoothedNoise extends AnyRate {
  private final Lehmer generator;
  private final Signal amplitude;
  private final Control smoothing;
  private double value;

  SmoothedNoise(Call call) {
    super(call);
    generator = call.shared(RandomSources.KEY).lehmer();
    amplitude = call.signal(0);
    smoothing = call.control(1);
  }

  @Override
  protected void start() {
    value = 0;
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    double beta = smoothing.get();
    double share = Math.sqrt(1 - beta * beta);
    double level = 0.785 / (1 + beta);
    for (int i = from; i < to; i++) {
      out[i] = next(beta, share) * amplitude.at(fromBlockStart(i)) * level;
    }
  }

  @Override
  protected double at(int sample) {
    double beta = smoothing.get();
    return next(beta, Math.sqrt(1 - beta * beta))
        * amplitude.at(fromBlockStart(sample))
        * (0.785 / (1 + beta));
  }

  private double next(double beta, double share) {
    value = value * beta + share * (2 * generator.nextFraction() - 1);
    return value;
  }
}
