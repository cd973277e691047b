package org.notchwork.opcode.oscillator;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.value.Control;

/** lfo: sine, triangle, two squares and two saws, from a 24-bit phase. */
final class Lfo extends AnyRate implements SelfContained {
  private static final int SPAN = 1 << 24;
  private static final int SINE_LENGTH = 4096;
  private static final double[] SINE = new double[SINE_LENGTH + 1];

  static {
    for (int i = 0; i < SINE_LENGTH; i++) {
      SINE[i] = Math.sin(2 * Math.PI * i / SINE_LENGTH);
    }
  }

  private final Control[] inputs;
  private int shape;
  private int phase;

  private Lfo(Call call) {
    super(call);
    inputs = call.controls(0);
  }

  static List<Form> forms() {
    return List.of(
        Form.of("kOut <- kAmplitude, kFrequency, iShape=0", Lfo::new),
        Form.of("aOut <- kAmplitude, kFrequency, iShape=0", Lfo::new));
  }

  @Override
  protected void start() {
    shape = (int) inputs[2].get();
    phase = 0;
    if (shape < 0 || shape > 5) {
      throw new Fault("the shape must be from 0 to 5, not " + shape);
    }
  }

  @Override
  protected double at(int sample) {
    double cycle = (double) phase / SPAN;
    double value =
        switch (shape) {
          case 0 -> sine(cycle * SINE_LENGTH);
          case 1 -> cycle < 0.25 ? 4 * cycle : cycle < 0.75 ? 2 - 4 * cycle : 4 * cycle - 4;
          case 2 -> cycle < 0.5 ? 1 : -1;
          case 3 -> cycle < 0.5 ? 1 : 0;
          case 4 -> cycle;
          default -> 1 - cycle;
        };
    phase = (phase + Numbers.truncate(inputs[1].get() * SPAN * (1 / rate()))) & (SPAN - 1);
    return value * inputs[0].get();
  }

  private static double sine(double position) {
    int index = (int) position;
    return SINE[index] + (SINE[index + 1] - SINE[index]) * (position - index);
  }
}
