package org.notchwork.opcode.oscillator;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** phasor: a ramp from 0 to 1. It wraps by one cycle at most, so above its rate it runs away. */
final class Phasor extends Opcode {
  private final Signal out = call.signalOut("#Out");
  private final Signal frequency = call.signal("~Frequency");
  private final Control startPhase = call.control("iPhase=0");
  private double phase;

  Phasor(Call call) {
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
    boolean audio = out.isAudio();
    double secondsPerStep = 1 / (audio ? instance.sampleRate() : instance.controlRate());
    double now = phase;
    for (int i = from; i < to; i++) {
      double hertz = frequency.at(i);
      out.set(i, now);
      // Quirk: at k-rate the frequency is read after writing what may be its variable.
      now = wrapOnce(now + (audio ? hertz : frequency.at(i)) * secondsPerStep);
    }
    phase = now;
  }

  static double wrapOnce(double cycles) {
    if (cycles >= 0 && cycles < 1) {
      return cycles;
    }
    return cycles - Math.signum(cycles);
  }
}
