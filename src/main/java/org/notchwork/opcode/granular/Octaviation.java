package org.notchwork.opcode.granular;

import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Signal;

/**
 * Lowers a train of bursts by octaves, by thinning it. At w + x octaves, with w whole, burst k
 * (from 0) weighs 1 if 2^(w+1) divides k, 1 − x if only 2^w does, and else 0.
 *
 * <p>Quirk: bursts are counted only while the octaves are above 0.
 */
final class Octaviation {
  private final Signal octaves;
  private int count;

  Octaviation(Signal octaves) {
    this.octaves = octaves;
  }

  void restart() {
    count = 0;
  }

  /** The weight of the next burst. */
  double next(int sample) {
    double down = octaves.at(sample);
    if (!(down > 0)) {
      return 1;
    }
    int whole = Numbers.truncate(down);
    int spare = Long.numberOfTrailingZeros(count++) - whole;
    return spare > 0 ? 1 : spare == 0 ? 1.0 + whole - down : 0;
  }
}
