package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;

/**
 * fof, fof2: a {@link BurstTrain} at a formant's frequency F, for a fundamental f.
 *
 * <p>A burst that begins when the fundamental's phase is φ is late by τ = φ/f, so its wave starts
 * F·τ cycles in, and its rise τ seconds in. fof2 adds its present phase input to that of the wave,
 * and glides each burst by some octaves.
 *
 * <p>Quirk: τ is worked back from the wave's phase, so it loses any whole cycles of the formant.
 */
final class Formant extends BurstTrain {

  private final boolean glides;

  Formant(Call call, boolean glides) {
    super(
        call,
        "xFundamental, xFormant",
        glides ? "kPhase" : "iPhase=0",
        glides ? "kGlide" : "iFollow=0");
    this.glides = glides;
  }

  @Override
  double stepPerPitch(Table source) {
    return phasePerHertz;
  }

  @Override
  boolean followsPitch() {
    return !glides && super.followsPitch();
  }

  @Override
  void start(Burst burst, int sample, double level, double hertz, double formant) {
    int late = hertz == 0 ? 0 : phaseOf(clock() * formant / hertz);
    int shift = glides ? phaseOf(phase.at(sample) * Table.PHASE_SPAN) : 0;
    burst.start(contour, level, late + shift & Table.PHASE_MASK, stepOf(formant));
    if (formant != 0 && contour.rises()) {
      int travelled = formant < 0 && late != 0 ? late - Table.PHASE_SPAN : late;
      burst.rise(contour, Numbers.truncate(travelled / (formant * contour.riseSeconds())));
    }
    if (glides) {
      burst.glide(Math.pow(2, option.at(sample)));
    }
  }
}
