package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** gbuzz: a run of cosines, each a fixed ratio of the one below, summed in closed form. */
final class GeneralBuzz extends TablePhase {
  private final double[] out;
  private final Signal amplitude;
  private final Signal frequency;
  private final Control count;
  private final Control lowestHarmonic;
  private final Control ratio;
  private double knownRatio;
  private int knownCount;
  private double lastStrength;
  private double scale;
  private double previous;

  private GeneralBuzz(Call call) {
    super(call, 5);
    out = call.audioOut(0);
    amplitude = call.signal(0);
    frequency = call.signal(1);
    count = call.control(2);
    lowestHarmonic = call.control(3);
    ratio = call.control(4);
  }

  static Form form() {
    return Form.of(
        "aOut <- xAmplitude, xFrequency, kHarmonics, kLowest, kRatio, iCosineTable, iPhase=0",
        GeneralBuzz::new);
  }

  @Override
  public void init() {
    restart(1);
    knownCount = 0;
    previous = 1;
  }

  @Override
  public void perform(int from, int to) {
    fill(out, from, to);
  }

  private void fill(double[] target, int from, int to) {
    Table wave = table.ready();
    double r = ratio.get();
    int harmonics = Buzz.harmonics(count.get());
    if (r != knownRatio || harmonics != knownCount) {
      knownRatio = r;
      knownCount = harmonics;
      lastStrength = Math.pow(r, harmonics);
      scale = Numbers.inverseOfSeries(r, lastStrength, harmonics);
    }
    double[] cosine = wave.points();
    int mask = cosine.length - 2;
    int low = Numbers.truncate(lowestHarmonic.get());
    int high = low + harmonics;
    double last = lastStrength;
    double value = previous;
    boolean swept = frequency.isAudio();
    int step = Numbers.truncate(frequency.at(0) * stepPerHertz);
    int now = phase;
    for (int i = from; i < to; i++) {
      int index = wave.indexOf(now);
      step = swept ? Numbers.truncate(frequency.at(i) * stepPerHertz) : step;
      now = (now + step) & Table.PHASE_MASK;
      double below = r * r + 1 - (r + r) * cosine[index];
      double above =
          cosine[index * low & mask]
              - r * cosine[index * (low - 1) & mask]
              - last * cosine[index * high & mask]
              + last * r * cosine[index * (high - 1) & mask];
      double peak = amplitude.at(i);
      value =
          Math.abs(below) > Buzz.NEAR_ZERO
              ? above / below * (peak * scale)
              : value < 0 ? -peak : peak;
      target[i] = value;
    }
    previous = value;
    phase = now;
  }
}
