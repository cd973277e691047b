package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** gbuzz: a run of cosines, each a fixed ratio of the one below, summed in closed form. */
final class GeneralBuzz extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Signal frequency = call.signal("xFrequency");
  private final Signal count = call.signal("kHarmonics");
  private final Signal lowestHarmonic = call.signal("kLowest");
  private final Signal ratio = call.signal("kRatio");
  private final Cycle cycle = new Cycle(call, "iCosineTable");
  private final double stepPerHertz = Table.PHASE_SPAN / instance.sampleRate();
  private double knownRatio;
  private int knownCount;
  private double lastStrength;
  private double scale;
  private double previous;
  private boolean startsPastTable;

  GeneralBuzz(Call call) {
    super(call);
  }

  @Override
  public void init() {
    cycle.restart(1);
    startsPastTable = cycle.startsPastTable();
    knownCount = 0;
    previous = 1;
  }

  @Override
  public void perform(int from, int to) {
    Table wave = cycle.table.ready();
    // Only the first sample is astray, so a note that starts from silence hides it.
    if (startsPastTable && amplitude.at(from) != 0) {
      throw new Fault("Csound reads stray memory for a phase above 1");
    }
    startsPastTable = false;
    if (ratio.varies() || count.varies() || lowestHarmonic.varies()) {
      for (int i = from; i < to; i++) {
        play(wave, i, i + 1);
      }
    } else {
      play(wave, from, to);
    }
  }

  private void play(Table wave, int from, int to) {
    double r = ratio.at(from);
    int harmonics = Buzz.harmonics(count.at(from));
    if (r != knownRatio || harmonics != knownCount) {
      tune(r, harmonics);
    }
    double[] cosine = wave.points();
    double[] samples = out.samples();
    int mask = cosine.length - 2;
    int low = Numbers.truncate(lowestHarmonic.at(from));
    int high = low + harmonics;
    double last = lastStrength;
    double value = previous;
    int phase = cycle.phase;
    for (int i = from; i < to; i++) {
      int index = wave.indexOf(phase);
      phase = (phase + Numbers.truncate(frequency.at(i) * stepPerHertz)) & Table.PHASE_MASK;
      double below = r * r + 1 - (r + r) * cosine[index];
      double above =
          cosine[index * low & mask]
              - r * cosine[index * low - index & mask]
              - last * cosine[index * high & mask]
              + last * r * cosine[index * high - index & mask];
      double peak = amplitude.at(i);
      value =
          Math.abs(below) > Buzz.NEAR_ZERO
              ? above / below * (peak * scale)
              : value < 0 ? -peak : peak;
      samples[i] = value;
    }
    previous = value;
    cycle.phase = phase;
  }

  /** By repeated squaring, since a swept ratio needs its power in every period. */
  private void tune(double r, int harmonics) {
    double power = 1;
    double square = r;
    for (int bits = harmonics; bits != 0; bits >>= 1, square *= square) {
      power *= (bits & 1) == 0 ? 1 : square;
    }
    knownRatio = r;
    knownCount = harmonics;
    lastStrength = power;
    scale = Numbers.inverseOfSeries(r, power, harmonics);
  }
}
