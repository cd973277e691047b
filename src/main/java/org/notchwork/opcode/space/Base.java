package org.notchwork.opcode.space;

/**
 * Two or three speakers that can carry a sound between them. A direction p is Σ g_k·l_k of their
 * own directions l, where the gain g_k = p·dual_k.
 */
record Base(int[] speakers, Direction[] duals) {
  /** A pair on the horizon. */
  static Base of(Direction[] all, int a, int b) {
    Direction[] duals = dualsOf(all[a], all[b], new Direction().set(0, 0, 1));
    return new Base(new int[] {a, b}, new Direction[] {duals[0], duals[1]});
  }

  static Base of(Direction[] all, int a, int b, int c) {
    return new Base(new int[] {a, b, c}, dualsOf(all[a], all[b], all[c]));
  }

  private static Direction[] dualsOf(Direction a, Direction b, Direction c) {
    Direction first = new Direction().cross(b, c);
    double perVolume = 1 / a.dot(first);
    return new Direction[] {
      first.scale(perVolume),
      new Direction().cross(c, a).scale(perVolume),
      new Direction().cross(a, b).scale(perVolume)
    };
  }

  double leastGain(Direction direction) {
    double least = Double.POSITIVE_INFINITY;
    for (Direction dual : duals) {
      least = Math.min(least, dual.dot(direction));
    }
    return least;
  }

  int gainsBelow(double bound, Direction direction) {
    int count = 0;
    for (Direction dual : duals) {
      count += dual.dot(direction) < bound ? 1 : 0;
    }
    return count;
  }

  /** Adds the gains that are positive, or 1 to each speaker if none is. */
  void addGains(Direction direction, double[] gains) {
    boolean behind = gainsBelow(Double.MIN_VALUE, direction) == duals.length;
    for (int k = 0; k < speakers.length; k++) {
      if (speakers[k] < gains.length) {
        gains[speakers[k]] += behind ? 1 : Math.max(0, duals[k].dot(direction));
      }
    }
  }
}
