package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** osciln: reads a table some times over, and is then silent. A cycle ends at the last point. */
final class CountedCycles extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("iFrequency");
  private final Control number = call.control("iTable");
  private final Control times = call.control("iTimes");
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;
  private double step;
  private double position;
  private int cyclesLeft;

  CountedCycles(Call call) {
    super(call);
  }

  @Override
  public void init() {
    table = tables.findOrSilence(number.get());
    step = frequency.get() * (1 / instance.sampleRate()) * table.length();
    position = 0;
    cyclesLeft = Numbers.truncate(times.get());
  }

  @Override
  public void perform(int from, int to) {
    double[] points = table.ready().points();
    double[] samples = out.samples();
    double last = table.length() - 1;
    double gain = amplitude.get();
    double at = position;
    int i = from;
    for (; i < to && cyclesLeft != 0; i++) {
      samples[i] = points[(int) at] * gain;
      at += step;
      if (at > last) {
        at -= last;
        // Quirk: the very last sample is left out.
        samples[i] = --cyclesLeft == 0 ? 0 : samples[i];
      }
    }
    Arrays.fill(samples, i, to, 0);
    position = at;
  }
}
