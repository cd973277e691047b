package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/**
 * fog: a {@link BurstTrain} that reads a sampled sound at a ratio of the sample rate, from a place
 * that is given as a fraction of the table.
 *
 * <p>Quirk: a burst takes the place of the sample before, which for the first is 0. It makes up for
 * being late in steps of phase where samples are meant, which is next to nothing.
 */
final class SampledBursts extends BurstTrain {
  private final Signal place;
  private double lastPlace;
  private int firstSample;

  SampledBursts(Call call) {
    super(call, "xDensity, xRatio, aPlace", "iPhase=0", "iFollow=0");
    place = drivers[2];
  }

  @Override
  double stepPerPitch(Table source) {
    return (double) Table.PHASE_SPAN / source.length();
  }

  @Override
  void restarted() {
    lastPlace = 0;
  }

  @Override
  public void perform(int from, int to) {
    firstSample = from;
    super.perform(from, to);
    if (from < to) {
      lastPlace = place.at(to - 1);
    }
  }

  @Override
  void start(Burst burst, int sample, double level, double density, double ratio) {
    double hertz = ratio / phasePerHertz;
    int late = density == 0 ? 0 : phaseOf(clock() * hertz / density);
    int start =
        phaseOf((sample == firstSample ? lastPlace : place.at(sample - 1)) * Table.PHASE_SPAN);
    burst.start(contour, level, start + late & Table.PHASE_MASK, stepOf(ratio));
    if (ratio != 0 && contour.rises()) {
      // Below a ratio of −1 this may overflow to less than 0, where Csound reads stray memory.
      int risen = (int) (long) (late / (Math.abs(hertz) * contour.riseSeconds()));
      burst.rise(contour, Math.max(0, risen));
    }
  }
}
