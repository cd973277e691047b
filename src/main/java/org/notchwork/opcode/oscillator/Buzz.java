package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** buzz: n equal cosines, as (sin((2n + 1)·θ/2) / sin(θ/2) - 1) / 2n from a sine table. */
final class Buzz extends TablePhase {
  /** Below this the divisor counts as 0, and the output is the wave's peak. */
  static final double NEAR_ZERO = 0.0002;

  private final double[] out;
  private final Signal amplitude;
  private final Signal frequency;
  private final Control count;

  private Buzz(Call call) {
    super(call, 3);
    out = call.audioOut(0);
    amplitude = call.signal(0);
    frequency = call.signal(1);
    count = call.control(2);
  }

  static Form form() {
    return Form.of("aOut <- xAmplitude, xFrequency, kHarmonics, iSineTable, iPhase=0", Buzz::new);
  }

  static int harmonics(double count) {
    return Math.max(1, Math.abs(Numbers.truncate(count)));
  }

  @Override
  public void init() {
    restart(0.5);
  }

  @Override
  public void perform(int from, int to) {
    fill(out, from, to);
  }

  private void fill(double[] target, int from, int to) {
    Table wave = table.ready();
    double[] sine = wave.points();
    int harmonics = harmonics(count.get());
    double share = 0.5 / harmonics;
    boolean swept = frequency.isAudio();
    int step = Numbers.truncate(frequency.at(0) * (stepPerHertz * 0.5));
    int now = phase;
    for (int i = from; i < to; i++) {
      step = swept ? Numbers.truncate(frequency.at(i) * (stepPerHertz * 0.5)) : step;
      int index = wave.indexOf(now);
      double above = sine[index * (2 * harmonics + 1) & (sine.length - 2)];
      // At the peak Csound takes the block's first amplitude, whatever the sample.
      target[i] =
          Math.abs(sine[index]) > NEAR_ZERO
              ? (above / sine[index] - 1) * (amplitude.at(i) * share)
              : amplitude.at(0);
      now = (now + step) & Table.PHASE_MASK;
    }
    phase = now;
  }
}
