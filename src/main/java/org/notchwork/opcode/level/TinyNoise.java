package org.notchwork.opcode.level;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Opcode;

/** denorm: adds to each of its arguments an inaudible random offset, new in every block. */
final class TinyNoise extends Opcode {
  private static final Environment.Key<Generator> KEY =
      new Environment.Key<>(environment -> new Generator());

  private final double[][] signals = call.audios("aSignal, aMore...");
  private final Generator generator = call.writes(KEY);

  TinyNoise(Call call) {
    super(call);
    call.changesInputs();
  }

  @Override
  public void perform(int from, int to) {
    for (double[] signal : signals) {
      double offset = generator.next();
      for (int i = from; i < to; i++) {
        signal[i] += offset;
      }
      Arrays.fill(signal, 0, from, 0);
      Arrays.fill(signal, to, instance.ksmps(), 0);
    }
  }

  /** All calls of denorm share one, which the seed opcode does not reach. */
  private static final class Generator {
    private int state;

    double next() {
      state = (state * 15625 + 1) & 0xFFFF;
      return (state - 0x8000) * 1e-60;
    }
  }
}
