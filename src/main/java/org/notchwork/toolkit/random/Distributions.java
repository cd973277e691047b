package org.notchwork.toolkit.random;

import org.notchwork.unit.Environment;

/** Csound's distributions, drawn from Matsumoto and Nishimura's Mersenne Twister. */
public final class Distributions {
  private static final int WORDS = 624;
  private static final int TAP = 397;
  private static final long LARGEST = 0xFFFFFFFFL;
  private static final double PER_WORD = 1 / 4294967295.03125;
  private static final double CAUCHY_SPREAD = 318.3;

  private final Environment environment;
  private final int[] state = new int[WORDS];

  /** The state's words as they are handed out. */
  private final int[] tempered = new int[WORDS];

  private int next;

  Distributions(Environment environment) {
    this.environment = environment;
    seed(5489);
  }

  void seed(int seed) {
    state[0] = seed;
    for (int i = 1; i < WORDS; i++) {
      state[i] = 1812433253 * (state[i - 1] ^ state[i - 1] >>> 30) + i;
    }
    next = WORDS;
  }

  /** Renews the ring of words in the stretches over which no index wraps round. */
  private void twist() {
    for (int at = 0; at < WORDS - TAP; at++) {
      state[at] = twisted(state[at], state[at + 1], state[at + TAP]);
    }
    for (int at = WORDS - TAP; at < WORDS - 1; at++) {
      state[at] = twisted(state[at], state[at + 1], state[at + TAP - WORDS]);
    }
    state[WORDS - 1] = twisted(state[WORDS - 1], state[0], state[TAP - 1]);
    for (int at = 0; at < WORDS; at++) {
      tempered[at] = temper(state[at]);
    }
    next = 0;
  }

  private static int twisted(int word, int following, int tapped) {
    int joined = word & Integer.MIN_VALUE | following & Integer.MAX_VALUE;
    return tapped ^ joined >>> 1 ^ joined << 31 >> 31 & 0x9908B0DF;
  }

  private static int temper(int word) {
    int y = word ^ word >>> 11;
    y ^= y << 7 & 0x9D2C5680;
    y ^= y << 15 & 0xEFC60000;
    return y ^ y >>> 18;
  }

  private long word() {
    if (next == WORDS) {
      twist();
    }
    return tempered[next++] & LARGEST;
  }

  /** Draws again for as long as the word is in a range. */
  private long wordOutside(long from, long to) {
    long word = word();
    while (word >= from && word <= to) {
      word = word();
    }
    return word;
  }

  public double uniform(double scale) {
    return word() * PER_WORD * scale;
  }

  public double linear(double scale) {
    return Math.min(word(), word()) * PER_WORD * scale;
  }

  public double triangular(double scale) {
    return (word() + word() - LARGEST) * PER_WORD * scale;
  }

  /** The sum of twelve, which lies within about ±scale. */
  public double bell(double scale) {
    long sum = -6 * LARGEST;
    for (int i = 0; i < 12; i++) {
      sum += word();
    }
    return sum * (scale * (PER_WORD / 3.83));
  }

  public double exponential(double mean) {
    return mean < 0 ? 0 : -Math.log(wordOutside(0, 0) * PER_WORD) * mean;
  }

  public double twoSidedExponential(double scale) {
    if (scale < 0) {
      return 0;
    }
    double signed = (int) wordOutside(0, 0);
    return Math.signum(signed) * Math.log(Math.abs(signed) * 0x1p-31) * scale;
  }

  public double cauchy(double scale) {
    return Math.tan(wordOutside(2143188561L, 2151778734L) * (Math.PI / LARGEST))
        / CAUCHY_SPREAD
        * scale;
  }

  public double positiveCauchy(double scale) {
    return Math.tan(wordOutside(4286377122L, LARGEST) * (Math.PI / 2) / LARGEST)
        / CAUCHY_SPREAD
        * scale;
  }

  public double beta(double scale, double alpha, double beta) {
    while (alpha > 0 && beta > 0) {
      environment.checkCancelled();
      double first = Math.pow(wordOutside(0, 0) * PER_WORD, 1 / alpha);
      double sum = first + Math.pow(wordOutside(0, 0) * PER_WORD, 1 / beta);
      if (sum <= 1) {
        return first / sum * scale;
      }
    }
    return 0;
  }

  public double weibull(double scale, double shape) {
    return shape <= 0
        ? 0
        : scale * Math.pow(-Math.log(1 - (double) wordOutside(0, 0) / LARGEST), 1 / shape);
  }

  public double poisson(double mean) {
    if (mean < 0) {
      return 0;
    }
    double least = Math.max(Double.MIN_NORMAL, Math.exp(-mean));
    int count = 0;
    for (double product = uniform(1); product >= least; product *= uniform(1)) {
      count++;
    }
    return count;
  }
}
