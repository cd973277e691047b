package org.notchwork.opcode.oscillator;

import java.util.List;
import org.notchwork.engine.Call;
import org.notchwork.engine.Form;
import org.notchwork.engine.Numbers;
import org.notchwork.engine.value.Control;
import org.notchwork.engine.value.Signal;
import org.notchwork.opcode.AnyRate;

/** phasor: a ramp from 0 to 1. */
final class Phasor extends AnyRate {
  private final Signal frequency;
  private final Control startPhase;
  private double secondsPerStep;
  private double phase;

  private Phasor(Call call) {
    super(call);
    frequency = call.signal(0);
    startPhase = call.control(1);
    secondsPerStep = 1 / (isAudio() ? instance.sampleRate() : instance.setup().controlRate());
  }

  static List<Form> forms() {
    return List.of(
        Form.of("aOut <- xFrequency, iPhase=0", Phasor::new),
        Form.of("kOut <- kFrequency, iPhase=0", Phasor::new));
  }

  @Override
  protected void start() {
    secondsPerStep = 1 / rate();
    if (startPhase.get() >= 0) {
      phase = Numbers.fractionalPart(startPhase.get());
    }
  }

  @Override
  protected double at(int sample) {
    double value = phase;
    double next = value + frequency.at(sample) * secondsPerStep;
    if (next >= 1) {
      next -= 1;
    } else if (next < 0) {
      next += 1;
    }
    phase = next;
    return value;
  }
}
