package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** osciliktp: oscilikt with a phase argument, to each new value of which it glides over a block. */
final class ShiftingOscillator extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final Control frequency = call.control("kFrequency");
  private final TableChoice choice =
      new TableChoice(call.reads(Tables.KEY), call.control("kTable"));
  private final Control shift = call.control("kPhase");
  private final Control skip = call.control("iSkip=0");
  private boolean restarts;
  private double lastShift;
  private int phase;

  ShiftingOscillator(Call call) {
    super(call);
  }

  @Override
  public void init() {
    restarts |= skip.get() == 0;
  }

  @Override
  public void perform(int from, int to) {
    double[] points = choice.get().points();
    if (restarts) {
      restarts = false;
      lastShift = shift.get();
      phase = FinePhase.of(Numbers.fractionalPart(lastShift));
    }
    int step =
        FinePhase.of(frequency.get() * (1 / instance.sampleRate()))
            + FinePhase.of((shift.get() - lastShift) / (instance.ksmps() - from));
    lastShift = shift.get();
    int at = phase;
    for (int i = from; i < to; i++) {
      out[i] = FinePhase.read(points, at);
      at = at + step & FinePhase.MASK;
    }
    phase = at;
  }
}
