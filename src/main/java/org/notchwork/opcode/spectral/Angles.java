package org.notchwork.opcode.spectral;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.unit.Numbers;

/**
 * Angles to and from coordinates, by a table and a short series, within a few units in the last
 * place. Every bin of every frame needs them, and JDK 17's arctangent is a native call.
 */
final class Angles {
  static final double TURN = 2 * Math.PI;

  private static final int SLOPES = 64;
  private static final int STEPS = 256;

  /** Adding this rounds to a slope of the table, and leaves its index in the low bits. */
  private static final double ROUNDER = 0x1.8p52 / SLOPES;

  /** For each octant, the nearest axis and the way from it. */
  private static final double[] AXES = {
    0, TURN / 4, TURN / 2, TURN / 4, 0, -TURN / 4, -TURN / 2, -TURN / 4
  };

  private static final double[] SENSES = {1, -1, -1, 1, -1, 1, 1, -1};

  /** With room to spare, so that a mask keeps even the index of a NaN inside. */
  private static final double[] ARCTANGENTS = new double[2 * SLOPES];

  private static final double[] SINES = new double[STEPS];

  static {
    for (int i = 0; i <= SLOPES; i++) {
      ARCTANGENTS[i] = Math.atan((double) i / SLOPES);
    }
    for (int i = 1; i < STEPS / 2; i++) {
      SINES[i] = Math.sin(TURN * Math.min(i, STEPS / 2 - i) / STEPS);
      SINES[STEPS - i] = -SINES[i];
    }
  }

  private Angles() {}

  /** The angle of a point, from −π to π. A zero counts as positive. */
  static double of(double x, double y) {
    // Signs and sizes are as good as random, so they are taken from the bits, without branches.
    long xBits = Double.doubleToRawLongBits(x + 0.0);
    long yBits = Double.doubleToRawLongBits(y + 0.0);
    long across = xBits & Long.MAX_VALUE;
    long excess = across - (yBits & Long.MAX_VALUE);
    long shortfall = excess & excess >> 63;
    double far = Double.longBitsToDouble(across - shortfall);
    if (far == 0) {
      return 0;
    }
    double near = Double.longBitsToDouble(across - excess + shortfall);
    double shifted = near / far + ROUNDER;
    double slope = shifted - ROUNDER;
    double rest = mulAdd(far, -slope, near) / mulAdd(near, slope, far);
    double square = rest * rest;
    double series = square * mulAdd(square, mulAdd(square, -1.0 / 7, 1.0 / 5), -1.0 / 3);
    int index = (int) Double.doubleToRawLongBits(shifted) & ARCTANGENTS.length - 1;
    double angle = ARCTANGENTS[index] + mulAdd(rest, series, rest);
    int octant = (int) (excess >>> 63 | xBits >>> 63 << 1 | yBits >>> 63 << 2);
    return mulAdd(SENSES[octant], angle, AXES[octant]);
  }

  /** As Math.rint, which is slow until hot. */
  static double nearest(double value) {
    return Math.abs(value) < 0x1p51 ? value + 0x1.8p52 - 0x1.8p52 : Math.rint(value);
  }

  /** Sets one bin to an amplitude at an angle that is given in turns. */
  static void place(double amplitude, double turns, double[] real, double[] imaginary, int bin) {
    double whole = nearest(turns * STEPS);
    int step = Numbers.round(turns * STEPS);
    double rest = (turns * STEPS - whole) * (TURN / STEPS);
    double square = rest * rest;
    double sine = mulAdd(rest * square, mulAdd(square, 1.0 / 120, -1.0 / 6), rest);
    double cosine = mulAdd(square, mulAdd(square, mulAdd(square, -1.0 / 720, 1.0 / 24), -0.5), 1);
    double x = amplitude * SINES[step + STEPS / 4 & STEPS - 1];
    double y = amplitude * SINES[step & STEPS - 1];
    real[bin] = x * cosine - y * sine;
    imaginary[bin] = y * cosine + x * sine;
  }
}
