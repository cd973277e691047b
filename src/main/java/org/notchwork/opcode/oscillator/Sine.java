package org.notchwork.opcode.oscillator;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** oscils: a sine from a resonator, v += (2·cos ω - 2)·x and x += v. */
final class Sine extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Control amplitude = call.control("iAmplitude");
  private final Control frequency = call.control("iFrequency");
  private final Control startPhase = call.control("iPhase");
  private final Control flags = call.control("iFlags=0");
  private double stiffness;
  private double position;
  private double velocity;

  Sine(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (((int) (flags.get() + 0.5) & 1) != 0) {
      return;
    }
    double step = frequency.get() * (2 * Math.PI / instance.sampleRate());
    double phase = startPhase.get() * (2 * Math.PI);
    double first = Math.sin(phase);
    stiffness = 2 * Math.cos(step) - 2;
    position = first * amplitude.get();
    velocity = (Math.sin(phase + step) - stiffness * first - first) * amplitude.get();
  }

  @Override
  public void perform(int from, int to) {
    double[] samples = out.samples();
    double x = position;
    double v = velocity;
    for (int i = from; i < to; i++) {
      samples[i] = x;
      v += stiffness * x;
      x += v;
    }
    position = x;
    velocity = v;
  }
}
