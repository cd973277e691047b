package org.notchwork.opcode.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Speakers in a ring or on a sphere, as the {@link Base}s that cover it. */
record Layout(boolean flat, Base[] bases) {
  /** A gain below this shows that a direction is well outside a base. */
  private static final double OUTSIDE = -0.05;

  /** Neighbours further apart than this, about 179°, leave a gap. */
  private static final double WIDEST_PAIR = Math.PI - 0.0175;

  private static final double NEXT_TO_NOTHING = 0.001;

  /** Quirk: a ring's angles lose the bits that a sum with this does, and that settles ties. */
  private static final double ROUNDER = 4000;

  /** Pairs each speaker with the next one anticlockwise. */
  static Layout ring(Direction[] speakers) {
    int count = speakers.length;
    double[] angles = new double[count];
    List<Integer> order = new ArrayList<>();
    for (int k = count - 1; k >= 0; k--) {
      angles[k] = (speakers[k].y < -NEXT_TO_NOTHING ? -1 : 1) * Math.acos(speakers[k].x);
      order.add(k);
    }
    order.sort(Comparator.comparingDouble(k -> angles[k]));
    for (int k = 0; k < count; k++) {
      angles[k] = angles[k] + ROUNDER - ROUNDER;
      speakers[k].set(Math.cos(angles[k]), Math.sin(angles[k]), 0);
    }
    List<Base> pairs = new ArrayList<>();
    for (int place = 0; place < count; place++) {
      int one = order.get(place);
      int next = order.get((place + 1) % count);
      double gap = angles[next] - angles[one] + (place + 1 == count ? 2 * Math.PI : 0);
      if (gap <= WIDEST_PAIR && Math.sin(gap) > NEXT_TO_NOTHING) {
        pairs.add(Base.of(speakers, one, next));
      }
    }
    return new Layout(true, pairs.toArray(new Base[0]));
  }

  /**
   * Adds the gains of the best base: the one with the fewest gains well below 0, and then with the
   * highest least gain.
   */
  void addGains(Direction direction, double[] gains) {
    Base best = bases[0];
    int fewest = Integer.MAX_VALUE;
    double highest = 0;
    for (Base base : bases) {
      int outside = base.gainsBelow(OUTSIDE, direction);
      if (outside < fewest || outside == fewest && base.leastGain(direction) > highest) {
        best = base;
        fewest = outside;
        highest = base.leastGain(direction);
      }
    }
    best.addGains(direction, gains);
  }
}
