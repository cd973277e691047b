package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** oscilikt: oscili with a table that can change at k-rate. */
final class SwitchingOscillator extends Opcode {
  private final Signal out = call.signalOut("#Out");
  private final Signal amplitude = call.signal("~Amplitude");
  private final Signal frequency = call.signal("~Frequency");
  private final Control number = call.control("kTable");
  private final Control startPhase = call.control("iPhase=0");
  private final Control skip = call.control("iSkip=0");
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;
  private double tableNumber;
  private int phase;

  SwitchingOscillator(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      table = Table.NONE;
      phase = FinePhase.of(Numbers.fractionalPart(startPhase.get()));
    }
  }

  @Override
  public void perform(int from, int to) {
    double[] points = points();
    double secondsPerStep = 1 / (out.isAudio() ? instance.sampleRate() : instance.controlRate());
    int now = phase;
    for (int i = from; i < to; i++) {
      out.set(i, FinePhase.read(points, now) * amplitude.at(i));
      // Quirk: the frequency is read after writing what may be its variable.
      now = (now + FinePhase.of(frequency.at(i) * secondsPerStep)) & FinePhase.MASK;
    }
    phase = now;
  }

  private double[] points() {
    if (table == Table.NONE || number.get() != tableNumber) {
      tableNumber = number.get();
      table = tables.find(tableNumber);
    }
    return table.points();
  }
}
