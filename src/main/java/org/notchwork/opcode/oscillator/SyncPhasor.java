package org.notchwork.opcode.oscillator;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** syncphasor: a phasor that a signal can hold at 0, and that marks each restart with a 1. */
final class SyncPhasor extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[] marks = call.audioOut("aRestarts");
  private final Signal frequency = call.signal("xFrequency");
  private final double[] sync = call.audio("aSync");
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
      boolean held = sync[i] != 0;
      double next = held ? 0 : now + frequency.at(i) * secondsPerSample;
      out[i] = held ? 0 : now;
      now = Phasor.wrapOnce(next);
      marks[i] = held || now != next ? 1 : 0;
    }
    phase = now;
  }
}
