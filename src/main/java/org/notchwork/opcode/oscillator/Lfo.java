package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** lfo: sine, triangle, two squares and two saws, from a 24-bit phase. */
final class Lfo extends Opcode {
  private static final int BITS = 24;
  private static final int SPAN = 1 << BITS;
  private static final int SINE_LENGTH = 4096;
  private static final Table SINE = new Table(SINE_LENGTH, true);

  static {
    for (int i = 0; i < SINE_LENGTH; i++) {
      SINE.points()[i] = Math.sin(2 * Math.PI * i / SINE_LENGTH);
    }
  }

  private final Signal out = call.signalOut("#Out");
  private final Signal amplitude = call.signal("kAmplitude");
  private final Signal frequency = call.signal("kFrequency");
  private final Control askedShape = call.control("iShape=0");
  private int shape;
  private int phase;

  Lfo(Call call) {
    super(call);
  }

  @Override
  public void init() {
    shape = (int) askedShape.get();
    phase = 0;
    if (shape < 0 || shape > 5) {
      throw new Fault("the shape must be from 0 to 5, not " + shape);
    }
  }

  @Override
  public void perform(int from, int to) {
    double secondsPerStep = 1 / (out.isAudio() ? instance.sampleRate() : instance.controlRate());
    int now = phase;
    for (int i = from; i < to; i++) {
      int step = Numbers.truncate(frequency.at(i) * SPAN * secondsPerStep);
      out.set(i, valueAt(now) * amplitude.at(i));
      now = (now + step) & (SPAN - 1);
    }
    phase = now;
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
