package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** foscil and foscili: one oscillator that modulates the frequency of another, on one table. */
final class FmPair extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Signal frequency = call.signal("kFrequency");
  private final Signal carrierRatio = call.signal("xCarrier");
  private final Signal modulatorRatio = call.signal("xModulator");
  private final Signal index = call.signal("kIndex");
  private final Cycle cycle = new Cycle(call, "iTable=-1");
  private final double stepPerHertz = Table.PHASE_SPAN / instance.sampleRate();
  private final boolean interpolates;
  private int modulatorPhase;

  FmPair(Call call, boolean interpolates) {
    super(call);
    this.interpolates = interpolates;
  }

  @Override
  public void init() {
    if (cycle.restart(1)) {
      modulatorPhase = cycle.phase;
    }
  }

  @Override
  public void perform(int from, int to) {
    if (interpolates
        && !(frequency.varies()
            || carrierRatio.varies()
            || modulatorRatio.varies()
            || index.varies())) {
      fillSteady(cycle.table.ready(), out.samples(), from, to);
    } else {
      fill(cycle.table.ready(), out.samples(), from, to);
    }
  }

  /** The usual case, with all that the range has in common outside the loop. */
  private void fillSteady(Table wave, double[] samples, int from, int to) {
    double carrierHertz = frequency.at(from) * carrierRatio.at(from);
    double modulatorHertz = frequency.at(from) * modulatorRatio.at(from);
    double deviation = index.at(from) * modulatorHertz;
    int modulatorStep = Numbers.truncate(modulatorHertz * stepPerHertz);
    int carrier = cycle.phase;
    int modulator = modulatorPhase;
    for (int i = from; i < to; i++) {
      double hertz = carrierHertz + wave.linear(modulator) * deviation;
      samples[i] = wave.linear(carrier) * amplitude.at(i);
      modulator = (modulator + modulatorStep) & Table.PHASE_MASK;
      carrier = (carrier + Numbers.truncate(hertz * stepPerHertz)) & Table.PHASE_MASK;
    }
    cycle.phase = carrier;
    modulatorPhase = modulator;
  }

  private void fill(Table wave, double[] samples, int from, int to) {
    int carrier = cycle.phase;
    int modulator = modulatorPhase;
    for (int i = from; i < to; i++) {
      double hertz = frequency.at(i);
      double modulatorHertz = hertz * modulatorRatio.at(i);
      double deviation =
          (interpolates ? wave.linear(modulator) : wave.at(modulator))
              * (index.at(i) * modulatorHertz);
      int step = Numbers.truncate((hertz * carrierRatio.at(i) + deviation) * stepPerHertz);
      samples[i] = (interpolates ? wave.linear(carrier) : wave.at(carrier)) * amplitude.at(i);
      modulator = (modulator + Numbers.truncate(modulatorHertz * stepPerHertz)) & Table.PHASE_MASK;
      carrier = (carrier + step) & Table.PHASE_MASK;
    }
    cycle.phase = carrier;
    modulatorPhase = modulator;
  }
}
