package org.notchwork.opcode.oscillator;

import java.util.List;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** oscilikt: oscili with a table that can change at k-rate. */
final class SwitchingOscillator extends AnyRate {
  private final Tables tables;
  private final Signal amplitude;
  private final Signal frequency;
  private final Control[] settings;
  private final boolean feedsItself;
  private Table table = Table.NONE;
  private double tableNumber;
  private int phase;

  private SwitchingOscillator(Call call) {
    super(call);
    call.needsBlocks();
    tables = call.reads(Tables.KEY);
    amplitude = call.signal(0);
    frequency = call.signal(1);
    settings = call.controls(2);
    feedsItself = call.output(0) == call.input(1);
  }

  static List<Form> forms() {
    return List.of(
        Form.of(
            "aOut <- xAmplitude, xFrequency, kTable, iPhase=0, iSkip=0", SwitchingOscillator::new),
        Form.of(
            "kOut <- kAmplitude, kFrequency, kTable, iPhase=0, iSkip=0", SwitchingOscillator::new));
  }

  @Override
  protected void start() {
    if (settings[2].get() == 0) {
      table = Table.NONE;
      phase = FinePhase.of(Numbers.fractionalPart(settings[1].get()));
    }
  }

  @Override
  protected double at(int sample) {
    double value = FinePhase.read(points(), phase) * amplitude.at(sample);
    // Csound reads the frequency after writing the output, which may be the same variable.
    phase = (phase + stepFor(feedsItself ? value : frequency.at(sample))) & FinePhase.MASK;
    return value;
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    double[] points = points();
    double sampleTime = 1 / rate();
    int steadyStep = stepFor(frequency.at(0));
    int now = phase;
    for (int i = from; i < to; i++) {
      out[i] = FinePhase.read(points, now) * amplitude.at(i);
      now += frequency.isAudio() ? FinePhase.of(frequency.at(i) * sampleTime) : steadyStep;
      now &= FinePhase.MASK;
    }
    phase = now;
  }

  private int stepFor(double hertz) {
    return FinePhase.of(hertz * (1 / rate()));
  }

  private double[] points() {
    if (table == Table.NONE || settings[0].get() != tableNumber) {
      tableNumber = settings[0].get();
      table = tables.find(tableNumber);
    }
    return table.points();
  }
}
