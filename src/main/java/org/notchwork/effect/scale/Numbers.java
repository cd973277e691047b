package org.notchwork.effect.scale;

import java.math.BigDecimal;

/** The limit that sizes the delay, and numbers in messages. */
public final class Numbers {
  /** The most that the delay's centre and its depth may each be. */
  public static final double MAX_DELAY_MS = 50;

  private Numbers() {}

  /** A number as people write it: 4000 rather than 4000.0. */
  public static String plain(double value) {
    if (!(Math.abs(value) < 1e15) || (value != 0 && Math.abs(value) < 1e-9)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
