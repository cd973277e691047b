package org.notchwork.opcode.sampler;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Environment;

/**
 * The GNU C library's rand() from its first seed, which Csound's notes share and seed does not
 * reach: x[n] = x[n−3] + x[n−31] mod 2³², less its lowest bit.
 */
final class AdditiveGenerator {
  static final Environment.Key<AdditiveGenerator> KEY =
      new Environment.Key<>(environment -> new AdditiveGenerator());

  private static final int LONG_LAG = 31;
  private static final int SHORT_LAG = 3;

  private final int[] words = new int[LONG_LAG];
  private int place;

  private AdditiveGenerator() {
    words[0] = 1;
    for (int k = 1; k < LONG_LAG; k++) {
      words[k] = RandomSources.minimalStandard(words[k - 1]);
    }
    for (int k = 0; k < 10 * LONG_LAG; k++) {
      nextFraction();
    }
  }

  /** From 0 to 1. */
  double nextFraction() {
    int ahead = (place + SHORT_LAG) % LONG_LAG;
    words[ahead] += words[place];
    place = (place + 1) % LONG_LAG;
    return (words[ahead] >>> 1) / (double) Integer.MAX_VALUE;
  }
}
