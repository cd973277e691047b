package org.notchwork.opcode.midi;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * ampmidid: most·(m·v + b)² / 0.707 for a velocity v, on the line that puts velocities 1 and 127 a
 * given number of dB apart.
 */
final class Loudness extends AnyRate {
  private static final double PEAK_OVER_RMS = 1 / 0.707;

  private final Signal velocity = call.signal("#Velocity");
  private final Control decibels = call.control("iDecibels");
  private final Control most = call.control("iMost=0");
  private double offset;
  private double scale;

  Loudness(Call call) {
    super(call, "#Amplitude");
  }

  @Override
  protected void start() {
    offset = (127 / Math.pow(10, decibels.get() / 40) - 1) / 126;
    scale = (most.get() == 0 ? instance.setup().fullScale() : most.get()) * PEAK_OVER_RMS;
  }

  @Override
  protected double at(int sample) {
    double root = velocity.at(sample) * (1 - offset) / 127 + offset;
    return scale * root * root;
  }
}
