package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * adsynt: a sum of oscillators without interpolation, whose frequency ratios and levels are in two
 * tables that may change. A phase above 1 starts them at random.
 *
 * <pre>
 * y = A · Σ levels[k] · wave(phase k)     phase k moves at f · ratios[k]
 * </pre>
 */
final class Partials extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control waveNumber = call.control("iTable");
  private final Control ratiosNumber = call.control("iRatios");
  private final Control levelsNumber = call.control("iLevels");
  private final Control askedCount = call.control("iCount");
  private final Control startPhase = call.control("iPhase=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final Lehmer generator = call.atInit(RandomSources.KEY).lehmer();
  private Table wave = Table.NONE;
  private Table ratios = Table.NONE;
  private Table levels = Table.NONE;
  private int[] phases = {};
  private int count;

  Partials(Call call) {
    super(call);
  }

  @Override
  public void init() {
    wave = tables.findPowerOfTwo(waveNumber.get());
    ratios = tables.find(ratiosNumber.get());
    levels = tables.find(levelsNumber.get());
    int most = Math.min(ratios.length(), levels.length());
    int asked = (int) askedCount.get();
    if (asked < 0 || asked > most) {
      throw new Fault("the tables have room for 1 to " + most + " partials");
    }
    count = Math.max(1, asked);
    if (phases.length < count) {
      phases = new int[count];
    }
    for (int k = 0; k < count && startPhase.get() >= 0; k++) {
      double cycles = startPhase.get() > 1 ? generator.nextFraction() : startPhase.get();
      phases[k] = (int) (cycles * Table.PHASE_SPAN) & Table.PHASE_MASK;
    }
  }

  @Override
  public void perform(int from, int to) {
    Table shape = wave.ready();
    double[] sum = out.samples();
    double perHertz = Table.PHASE_SPAN / instance.sampleRate();
    Arrays.fill(sum, from, to, 0);
    for (int k = 0; k < count; k++) {
      double level = levels.points()[k] * amplitude.get();
      int step = Numbers.truncate(ratios.points()[k] * frequency.get() * perHertz);
      int phase = phases[k];
      for (int i = from; i < to; i++) {
        sum[i] += shape.at(phase) * level;
        phase = (phase + step) & Table.PHASE_MASK;
      }
      phases[k] = phase;
    }
  }
}
