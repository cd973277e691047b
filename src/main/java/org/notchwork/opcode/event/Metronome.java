package org.notchwork.opcode.event;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** metro: 1 for one period in each cycle. metrobpm may hold it for a part of the cycle. */
final class Metronome extends Opcode {
  private final Signal out = call.signalOut("kTick");
  private final Signal frequency;
  private final Control startPhase;
  private final @Nullable Control gate;
  private final Beat beat = new Beat();

  Metronome(Call call, boolean perMinute) {
    super(call);
    frequency = call.signal(perMinute ? "kPerMinute" : "kFrequency");
    startPhase = call.control("iPhase=0");
    gate = perMinute ? call.control("kGate=0") : null;
    if (perMinute) {
      call.needsBlocks(); // while the gate is open, the output stays as it was
    }
  }

  @Override
  public void init() {
    beat.restart(startPhase.get(), 0);
  }

  @Override
  public void perform(int from, int to) {
    double seconds = 1 / instance.controlRate();
    for (int i = from; i < to; i++) {
      double step = frequency.at(i) * seconds;
      if (beat.ticks(gate == null ? step : step * (1.0 / 60), 1)) {
        out.set(i, 1);
      } else if (gate == null || beat.phase() >= gate.get()) {
        out.set(i, 0);
      }
    }
  }
}
