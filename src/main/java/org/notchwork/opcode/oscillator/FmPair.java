package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** foscil and foscili: one oscillator that modulates the frequency of another, on one table. */
final class FmPair extends TablePhase {
  private final double[] out;
  private final Signal amplitude;
  private final Control frequency;
  private final Signal carrierRatio;
  private final Signal modulatorRatio;
  private final Control index;
  private final boolean interpolates;
  private int modulatorPhase;

  private FmPair(Call call, boolean interpolates) {
    super(call, 5);
    this.interpolates = interpolates;
    out = call.audioOut(0);
    amplitude = call.signal(0);
    frequency = call.control(1);
    carrierRatio = call.signal(2);
    modulatorRatio = call.signal(3);
    index = call.control(4);
  }

  static Form form(boolean interpolates) {
    return Form.of(
        "aOut <- xAmplitude, kFrequency, xCarrier, xModulator, kIndex, iTable=-1, iPhase=0",
        call -> new FmPair(call, interpolates));
  }

  @Override
  public void init() {
    if (restart(1)) {
      modulatorPhase = phase;
    }
  }

  @Override
  public void perform(int from, int to) {
    if (interpolates && !carrierRatio.isAudio() && !modulatorRatio.isAudio()) {
      fillSteady(table.ready(), from, to);
    } else {
      fill(table.ready(), from, to);
    }
  }

  /** The usual case, with all that the block has in common outside the loop. */
  private void fillSteady(Table wave, int from, int to) {
    double carrierHertz = frequency.get() * carrierRatio.at(0);
    double modulatorHertz = frequency.get() * modulatorRatio.at(0);
    double deviation = index.get() * modulatorHertz;
    int modulatorStep = Numbers.truncate(modulatorHertz * stepPerHertz);
    int carrier = phase;
    int modulator = modulatorPhase;
    for (int i = from; i < to; i++) {
      double hertz = carrierHertz + wave.linear(modulator) * deviation;
      out[i] = wave.linear(carrier) * amplitude.at(i);
      modulator = (modulator + modulatorStep) & Table.PHASE_MASK;
      carrier = (carrier + Numbers.truncate(hertz * stepPerHertz)) & Table.PHASE_MASK;
    }
    phase = carrier;
    modulatorPhase = modulator;
  }

  private void fill(Table wave, int from, int to) {
    double hertz = frequency.get();
    double depth = index.get();
    int carrier = phase;
    int modulator = modulatorPhase;
    for (int i = from; i < to; i++) {
      double modulatorHertz = hertz * modulatorRatio.at(i);
      double deviation =
          (interpolates ? wave.linear(modulator) : wave.at(modulator)) * (depth * modulatorHertz);
      int step = Numbers.truncate((hertz * carrierRatio.at(i) + deviation) * stepPerHertz);
      out[i] = (interpolates ? wave.linear(carrier) : wave.at(carrier)) * amplitude.at(i);
      modulator = (modulator + Numbers.truncate(modulatorHertz * stepPerHertz)) & Table.PHASE_MASK;
      carrier = (carrier + step) & Table.PHASE_MASK;
    }
    phase = carrier;
    modulatorPhase = modulator;
  }
}
