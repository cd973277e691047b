package org.notchwork.lang.source;

/** The @ and @@ of orchestras and scores, which round a number up to a size for a table. */
public final class TableSize {
  private static final int LARGEST = 1 << 26;

  private TableSize() {}

  /**
   * For @n, the next power of two above n; for @@n, the next that is one more than such a power.
   */
  public static double of(String token) {
    int guard = token.charAt(1) == '@' ? 1 : 0;
    double least = Double.parseDouble(token.substring(1 + guard).trim());
    int power = 1;
    while (power <= least - guard && power < LARGEST) {
      power *= 2;
    }
    return power + guard;
  }
}
