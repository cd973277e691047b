package org.notchwork.opcode.oscillator;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.unit.Numbers;

/** The 31-bit phase of oscilikt, oscbnk and vco2. */
final class FinePhase {
  static final int MASK = Integer.MAX_VALUE;

  private FinePhase() {}

  static int of(double cycles) {
    return Numbers.round(cycles * 0x1p31) & MASK;
  }

  /** Interpolates in as many of a table's points as are a power of two. */
  static double read(double[] points, int phase) {
    int fractionBits = Integer.numberOfLeadingZeros(points.length - 1);
    int index = phase >> fractionBits;
    double fraction = (phase & ~(-1 << fractionBits)) * ((1 << 31 - fractionBits) * 0x1p-31);
    return mulAdd(points[index + 1] - points[index], fraction, points[index]);
  }
}
