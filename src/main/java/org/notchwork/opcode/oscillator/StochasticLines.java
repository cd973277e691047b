package org.notchwork.opcode.oscillator;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/**
 * gendy: straight lines between {@link Breakpoints}. Quirk: at k-rate a period counts as a sample.
 */
final class StochasticLines extends AnyRate {
  private final Signal amplitude = call.signal("kAmplitude");
  private final Breakpoints corners = new Breakpoints(call);
  private double phase = 1;
  private double speed;

  StochasticLines(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    corners.restart();
    phase = 1;
  }

  @Override
  protected double at(int step) {
    if (phase >= 1) {
      phase -= 1;
      corners.advance();
      speed = corners.hertz * (1 / instance.sampleRate()) * corners.count;
    }
    double level = (1 - phase) * corners.from + phase * corners.to;
    phase += speed;
    return amplitude.at(step) * level;
  }
}
