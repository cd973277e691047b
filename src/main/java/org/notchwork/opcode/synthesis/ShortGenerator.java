package org.notchwork.opcode.synthesis;

/** x ← 15625·x + 1 mod 2¹⁶, as all plucked strings share it. Quirk: seed does not reach it. */
final class ShortGenerator {
  /** What brings a draw to the range −1 to 1. */
  static final double SCALE = 0x1p-15;

  private short state = 1000;

  int next() {
    state = (short) (state * 15625 + 1);
    return state;
  }
}
