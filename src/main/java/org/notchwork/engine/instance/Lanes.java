package org.notchwork.engine.instance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thread's room for the lanes of a strip. All notes use it in turn, so it stays in cache. */
public final class Lanes {
  private final int length;
  private final int ksmps;
  private int[] periodOfFrame = {};
  private double[][] lanes = {};
  private @Nullable Lanes inner;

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
  public static void add(double[] left, double[] right, double sign, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] + right[i] * sign;
    }
  }

  public double[] get(int number) {
    if (number >= lanes.length) {
      grow(number + 1);
    }
    return lanes[number];
  }

  private void grow(int count) {
    int had = lanes.length;
    lanes = Arrays.copyOf(lanes, count);
    for (int i = had; i < count; i++) {
      lanes[i] = new double[length];
    }
  }

  /** Empty room of the same shape. */
  public Lanes another() {
    return new Lanes(length, ksmps);
  }

  /** The room for a user-defined opcode that is called from this one. */
  public Lanes inner() {
    if (inner == null) {
      inner = another();
    }
    return inner;
  }
}
