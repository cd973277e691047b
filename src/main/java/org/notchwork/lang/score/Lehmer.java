package org.notchwork.lang.score;

/** Csound's 31-bit generator, x ← 742938285·x mod (2³¹ − 1), which scores and opcodes share. */
public final class Lehmer {
  static final int DEFAULT_SEED = 15937;

  private static final long MODULUS = 0x7FFFFFFF;

  private int state;

  public Lehmer(int seed) {
    state = seed;
  }

  /** A seed that differs from run to run. */
  public static int seedFromClock() {
    return (int) Math.floorMod(System.nanoTime() ^ System.currentTimeMillis(), MODULUS - 1) + 1;
  }

  /** From 1 to 2³¹ − 2. */
  public int next() {
    state = (int) ((state & 0xFFFFFFFFL) * 742938285 % MODULUS);
    return state;
  }

  /** From 0 to 1. */
  public double nextFraction() {
    return (next() - 1) / (double) (MODULUS - 2);
  }

  public int state() {
    return state;
  }

  public void seed(int seed) {
    state = seed;
  }
}
