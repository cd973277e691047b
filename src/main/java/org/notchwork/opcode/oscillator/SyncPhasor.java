package org.notchwork.opcode.oscillator;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** syncphasor: a phasor that a signal can hold at 0, and that marks each restart with a 1. */
final class SyncPhasor extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal marks = call.signalOut("aRestarts");
  private final Signal frequency = call.signal("xFrequency");
  private final Signal sync = call.signal("aSync");
  private final Control startPhase = call.control("iPhase=0");
  private double phase;

  SyncPhasor(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (startPhase.get() >= 0) {
      phase = Numbers.fractionalPart(startPhase.get());
    }
  }

  @Override
  public void perform(int from, int to) {
    double secondsPerSample = 1 / instance.sampleRate();
    double now = phase;
    for (int i = from; i < to; i++) {
      boolean held = sync.at(i) != 0;
      double next = held ? 0 : now + frequency.at(i) * secondsPerSample;
      out.set(i, held ? 0 : now);
      now = Phasor.wrapOnce(next);
      marks.set(i, held || now != next ? 1 : 0);
    }
    phase = now;
  }
}
