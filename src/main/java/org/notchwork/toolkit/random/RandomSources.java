package org.notchwork.toolkit.random;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Numbers;

/** The generators that a performance's notes share, with Csound's formulas and default seeds. */
public final class RandomSources {
  public static final Environment.Key<RandomSources> KEY =
      new Environment.Key<>(RandomSources::new);

  private static final double PER_POSITIVE_INT = 1.0 / Integer.MAX_VALUE;
  private static final int LEHMER_PERIOD = Integer.MAX_VALUE - 1;

  private final Distributions distributions;
  private final Lehmer lehmer = new Lehmer(1);
  private int congruential = 2345678;
  private double fraction = 0.5;

  /** The state of rnd31 at init, which all its calls share. */
  public int sharedMinimalState;

  public int pinkerCount;

  private RandomSources(Environment environment) {
    distributions = new Distributions(environment);
  }

  /** 0 seeds from the clock. As in Csound, rnd and birnd are left as they are. */
  public void seed(int asked) {
    int seed = asked == 0 ? Lehmer.seedFromClock() : Math.max(0, asked);
    distributions.seed(seed);
    congruential = seed;
    lehmer.seed(seed % LEHMER_PERIOD);
  }

  public Distributions distributions() {
    return distributions;
  }

  /** The generator that the score's ~ has drawn from. */
  public Lehmer lehmer() {
    return lehmer;
  }

  /** From 0 to 1, for random and its relatives. */
  public double unipolar() {
    return unipolar(1);
  }

  /** From 0 to {@code range}, rounded as in Csound. */
  public double unipolar(double range) {
    congruential = congruential * 214013 + 2531011;
    return (congruential >> 1 & Integer.MAX_VALUE) * (range * PER_POSITIVE_INT);
  }

  /** From -1 to 1, for jitter and jspline. */
  public double bipolar() {
    congruential = congruential * -214013 + 2531011;
    return congruential * PER_POSITIVE_INT;
  }

  /** Only the fractional part counts. */
  public void seedFraction(double seed) {
    fraction = Numbers.fractionalPart(seed);
  }

  /** From 0 to 1, for rnd and birnd. */
  public double nextFraction() {
    fraction = Numbers.fractionalPart(fraction * 105.947);
    return fraction;
  }

  /** Park and Miller's generator, x ← 16807·x mod (2³¹ − 1), of which opcodes keep their own. */
  public static int minimalStandard(int state) {
    long product = (state & 0xFFFFFFFFL) * 16807;
    long folded = (product & Integer.MAX_VALUE) + (product >> 31);
    return (int) (folded > Integer.MAX_VALUE ? folded - Integer.MAX_VALUE : folded);
  }
}
