package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * crosspm: two oscillators without interpolation, each of which shifts the other's phase. The
 * phases φ are brought into one cycle after each block.
 *
 * <pre>
 * φ₁ ← φ₁ + f·ratio₁/sr     y₁[n+1] = table₁(φ₁ + index₂·y₂[n]/2π)     and likewise for y₂
 * </pre>
 *
 * <p>Quirk: a sample-accurate note reads its a-rate inputs from the start of the block.
 */
final class CrossedPair extends Opcode {
  private static final double PER_RADIAN = 1 / (2 * Math.PI);

  private final double[][] outs = call.audioOuts("aOut1, aOut2");
  private final Signal[] ratios = call.signals("xRatio1, xRatio2");
  private final Signal[] indices = call.signals("xIndex1, xIndex2");
  private final Control frequency = call.control("kFrequency");
  private final Control[] numbers = call.controls("iTable1, iTable2");
  private final Control[] startPhases = call.controls("iPhase1=0, iPhase2=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final Table[] waves = {Table.NONE, Table.NONE};
  private final double[] phases = new double[2];
  private final double[] values = new double[2];

  CrossedPair(Call call) {
    super(call);
  }

  @Override
  public void init() {
    for (int k = 0; k < waves.length; k++) {
      waves[k] = tables.find(numbers[k].get());
      if (startPhases[k].get() >= 0) {
        phases[k] = startPhases[k].get();
        values[k] = 0;
      }
    }
  }

  @Override
  public void perform(int from, int to) {
    waves[1].ready();
    double cycles = frequency.get() * (1 / instance.sampleRate());
    for (int i = from; i < to; i++) {
      int input = i - from;
      phases[0] += ratios[0].at(input) * cycles;
      phases[1] += ratios[1].at(input) * cycles;
      double first = values[0];
      double second = values[1];
      outs[0][i] = first;
      outs[1][i] = second;
      values[0] = waves[0].atCycles(phases[0] + second * PER_RADIAN * indices[1].at(input));
      values[1] = waves[1].atCycles(phases[1] + first * PER_RADIAN * indices[0].at(input));
    }
    phases[0] -= Math.floor(phases[0]);
    phases[1] -= Math.floor(phases[1]);
  }
}
