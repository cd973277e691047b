package org.notchwork.opcode.gen;

/**
 * A function table: {@code length} points and a guard point after them.
 *
 * <p>Oscillators address a table whose length is a power of two with a 28-bit phase, whose top bits
 * are the index and whose other {@link #fractionBits} lie between two points.
 */
public final class Table {
  public static final int PHASE_BITS = 28;

  private final double[] points;

  public Table(int length) {
    points = new double[length + 1];
  }

  public double[] points() {
    return points;
  }

  public int length() {
    return points.length - 1;
  }

  public boolean isPowerOfTwo() {
    return Integer.bitCount(length()) == 1;
  }

  /** 0 for a length that is not a power of two. */
  public int fractionBits() {
    return isPowerOfTwo() ? PHASE_BITS - Integer.numberOfTrailingZeros(length()) : 0;
  }
}
