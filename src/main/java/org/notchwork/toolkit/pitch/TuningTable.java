package org.notchwork.toolkit.pitch;

import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/**
 * A scale in a table: the number of degrees, the ratio at which they repeat, a base frequency, its
 * key, and then each degree's ratio.
 */
public final class TuningTable {
  private static final int FIRST_RATIO = 4;

  private TuningTable() {}

  public static double hertz(double[] scale, int key) {
    int degrees = Numbers.truncate(scale[0]);
    if (degrees < 1 || scale.length <= FIRST_RATIO) {
      throw new Fault("a tuning table needs a count of degrees, a span, a base, a key and ratios");
    }
    int steps = key - Numbers.truncate(scale[3]);
    return scale[FIRST_RATIO + Math.floorMod(steps, degrees)]
        * Math.pow(scale[1], Math.floorDiv(steps, degrees))
        * scale[2];
  }
}
