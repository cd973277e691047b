package org.notchwork.opcode.event;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * metro2: two beats at half the rate, the second later by the swing and with a value of its own.
 */
final class SwingMetronome extends AnyRate {
  private final Signal frequency = call.signal("kFrequency");
  private final Control swing = call.control("kSwing");
  private final Control offValue = call.control("iOffBeat=1");
  private final Control startPhase = call.control("iPhase=0");
  private final Beat onBeat = new Beat();
  private final Beat offBeat = new Beat();
  private double firstSwing;

  SwingMetronome(Call call) {
    super(call, "kTick");
  }

  @Override
  protected void start() {
    firstSwing = swing.get();
    onBeat.restart(startPhase.get(), 0);
    offBeat.restart(startPhase.get(), 1 - firstSwing);
  }

  @Override
  protected double at(int sample) {
    double step = frequency.at(sample) * (1 / rate()) * 0.5;
    boolean on = onBeat.ticks(step, 1);
    return offBeat.ticks(step, 1 + swing.get() - firstSwing) ? offValue.get() : on ? 1 : 0;
  }
}
