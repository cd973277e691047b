package org.notchwork.opcode.oscillator;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/** oscils: a sine from a resonator, v += (2·cos ω - 2)·x and x += v. */
final class Sine extends AnyRate {
  private final Control[] inputs;
  private double stiffness;
  private double position;
  private double velocity;

  private Sine(Call call) {
    super(call);
    inputs = call.controls(0);
  }

  static Form form() {
    return Form.of("aOut <- iAmplitude, iFrequency, iPhase, iFlags=0", Sine::new);
  }

  @Override
  protected void start() {
    if (((int) (inputs[3].get() + 0.5) & 1) != 0) {
      return;
    }
    double step = inputs[1].get() * (2 * Math.PI / rate());
    double phase = inputs[2].get() * (2 * Math.PI);
    double first = Math.sin(phase);
    stiffness = 2 * Math.cos(step) - 2;
    position = first * inputs[0].get();
    velocity = (Math.sin(phase + step) - stiffness * first - first) * inputs[0].get();
  }

  @Override
  protected double at(int sample) {
    double value = position;
    velocity += stiffness * value;
    position += velocity;
    return value;
  }
}
