package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** buzz: n equal cosines, as (sin((2n + 1)·θ/2) / sin(θ/2) - 1) / 2n from a sine table. */
final class Buzz extends Opcode {
  /** Below this the divisor counts as 0, and the output is the wave's peak. */
  static final double NEAR_ZERO = 0.0002;

  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Signal frequency = call.signal("xFrequency");
  private final Control count = call.control("kHarmonics");
  private final Cycle cycle = new Cycle(call, "iSineTable");
  private final double stepPerHertz = Table.PHASE_SPAN / instance.sampleRate() * 0.5;

  Buzz(Call call) {
    super(call);
  }

  static int harmonics(double count) {
    return Math.max(1, Math.abs(Numbers.truncate(count)));
  }

  @Override
  public void init() {
    cycle.restart(0.5);
  }

  @Override
  public void perform(int from, int to) {
    Table wave = cycle.table.ready();
    double[] sine = wave.points();
    double[] samples = out.samples();
    int harmonics = harmonics(count.get());
    double share = 0.5 / harmonics;
    int phase = cycle.phase;
    for (int i = from; i < to; i++) {
      int index = wave.indexOf(phase);
      phase = (phase + Numbers.truncate(frequency.at(i) * stepPerHertz)) & Table.PHASE_MASK;
      double above = sine[index * (2 * harmonics + 1) & (sine.length - 2)];
      // At the peak Csound takes the block's first amplitude, whatever the sample.
      samples[i] =
          Math.abs(sine[index]) > NEAR_ZERO
              ? (above / sine[index] - 1) * (amplitude.at(i) * share)
              : amplitude.at(i - i % instance.ksmps());
    }
    cycle.phase = phase;
  }
}
