package org.notchwork.opcode.oscillator;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** phasor: a ramp from 0 to 1. It wraps by one cycle at most, so above its rate it runs away. */
final class Phasor extends Opcode {
  private final double[] out;
  private final Control control;
  private final Signal frequency;
  private final Control startPhase;
  private final double secondsPerSample;
  private double phase;

  private Phasor(Call call) {
    super(call);
    out = call.output(0) instanceof double[] signal ? signal : new double[0];
    control = call.output(0) instanceof Control value ? value : new Control(0);
    frequency = call.signal(0);
    startPhase = call.control(1);
    secondsPerSample = 1 / instance.sampleRate();
  }

  static List<Form> forms() {
    return List.of(
        Form.of("aOut <- xFrequency, iPhase=0", Phasor::new),
        Form.of("kOut <- kFrequency, iPhase=0", Phasor::new));
  }

  @Override
  public void init() {
    if (startPhase.get() >= 0) {
      phase = Numbers.fractionalPart(startPhase.get());
    }
  }

  private void performControl() {
    control.set(phase);
    phase = wrapOnce(phase + frequency.at(0) * (1 / instance.controlRate()));
  }

  @Override
  public void perform(int from, int to) {
    if (out.length == 0) {
      performControl();
      return;
    }
    boolean modulated = frequency.isAudio();
    double step = frequency.at(0) * secondsPerSample;
    double now = phase;
    for (int i = from; i < to; i++) {
      step = modulated ? frequency.at(i) * secondsPerSample : step;
      out[i] = now;
      now = wrapOnce(now + step);
    }
    phase = now;
  }

  static double wrapOnce(double cycles) {
    if (cycles >= 0 && cycles < 1) {
      return cycles;
    }
    return cycles - Math.signum(cycles);
  }

  /** Holds each of some frequencies for some steps. */
  private void play(double[] hertz, double secondsPerStep, double[] lane, int count, int steps) {
    double now = phase;
    for (int held = 0, i = 0; held < count; held++) {
      double step = hertz[held] * secondsPerStep;
      for (int end = i + steps; i < end; i++) {
        lane[i] = now;
        now = wrapOnce(now + step);
      }
    }
    phase = now;
  }
}
