package org.notchwork.dsp.jit;

/** A multiply and an add, fused into one instruction where the processor has it. */
public final class Fused {
  /**
   * Without the instruction, Math.fma is emulated a thousand times more slowly. The emulation gives
   * itself away: it returns the standard NaN, where a processor hands on the one it was given.
   */
  public static final boolean IN_HARDWARE =
      Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(0x7ff8_0000_0000_0001L), 1, 1))
          != Double.doubleToRawLongBits(Double.NaN);

  private Fused() {}

  public static double mulAdd(double a, double b, double c) {
    if (IN_HARDWARE) {
      return Math.fma(a, b, c);
    }
    return a * b + c;
  }
}
