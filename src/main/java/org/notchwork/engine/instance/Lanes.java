package org.notchwork.engine.instance;

import org.notchwork.dsp.jit.OutOfLine;

/**
 * One thread's room for the lanes of a strip. A lane holds a variable's values in all its periods:
 * their blocks end to end, or one number for each. All notes use it in turn, so it stays in cache.
 */
public final class Lanes {
  /** Each takes some kilobytes on each thread. */
  public static final int MOST = 400;

  private final int length;
  private final int ksmps;
  private final double[][] lanes = new double[MOST][];
  private int[] periodOfFrame = {};
  private int first;

  public Lanes(int length, int ksmps) {
    this.length = length;
    this.ksmps = ksmps;
  }

  /**
   * With this, a loop over frames needs no short inner loop, which would cost more than its work.
   */
  public int[] periodOfFrame() {
    if (periodOfFrame.length == 0) {
      periodOfFrame = new int[length];
      for (int i = 0; i < length; i++) {
        periodOfFrame[i] = i / ksmps;
      }
    }
    return periodOfFrame;
  }

  /** Adds two lanes, or with a sign of -1 subtracts them. The result may replace either. */
  @OutOfLine
  public static void add(double[] left, double[] right, double sign, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] + right[i] * sign;
    }
  }

  /** Adds a range of a signal to the same range of a target, moved by some places. */
  public static void addTo(double[] target, int shift, double[] signal, int from, int to) {
    for (int i = from; i < to; i++) {
      target[shift + i] += signal[i];
    }
  }

  public double[] get(int number) {
    double[] lane = lanes[first + number];
    if (lane == null) {
      lane = new double[length];
      lanes[first + number] = lane;
    }
    return lane;
  }

  public boolean hasRoomFor(int count) {
    return first + count <= MOST;
  }

  /** Hides a caller's lanes from the user-defined opcode that it calls, or shows them again. */
  public void shift(int count) {
    first += count;
  }

  /** Empty room of the same shape. */
  public Lanes another() {
    return new Lanes(length, ksmps);
  }
}
