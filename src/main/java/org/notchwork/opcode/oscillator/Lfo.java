package org.notchwork.opcode.oscillator;

import java.util.List;
import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** lfo: sine, triangle, two squares and two saws, from a 24-bit phase. */
final class Lfo extends AnyRate {
  private static final int BITS = 24;
  private static final int SPAN = 1 << BITS;
  private static final int SINE_LENGTH = 4096;
  private static final Table SINE = new Table(SINE_LENGTH, true);

  static {
    for (int i = 0; i < SINE_LENGTH; i++) {
      SINE.points()[i] = Math.sin(2 * Math.PI * i / SINE_LENGTH);
    }
  }

  private final Control[] inputs;
  private int shape;
  private int phase;

  private Lfo(Call call) {
    super(call);
    call.needsBlocks();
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
    double value = valueAt(phase) * inputs[0].get();
    phase = (phase + step()) & (SPAN - 1);
    return value;
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    double gain = inputs[0].get();
    int step = step();
    int now = phase;
    for (int i = from; i < to; i++) {
      out[i] = valueAt(now) * gain;
      now = (now + step) & (SPAN - 1);
    }
    phase = now;
  }

  private int step() {
    return Numbers.truncate(inputs[1].get() * SPAN * (1 / rate()));
  }

  private double valueAt(int at) {
    if (shape == 0) {
      return SINE.linear(at << (Table.PHASE_BITS - BITS));
    }
    double cycle = (double) at / SPAN;
    return switch (shape) {
      case 1 -> cycle < 0.25 ? 4 * cycle : cycle < 0.75 ? 2 - 4 * cycle : 4 * cycle - 4;
      case 2 -> cycle < 0.5 ? 1 : -1;
      case 3 -> cycle < 0.5 ? 1 : 0;
      case 4 -> cycle;
      default -> 1 - cycle;
    };
  }
}
