package org.notchwork.format.midifile;

import java.util.Arrays;

/** Messages or tempos at their ticks, from any number of tracks. */
final class Timeline {
  /** Each entry's tick, above its index among the values, so that sorting keeps ties in order. */
  private long[] keys = new long[64];

  private int[] values = new int[64];
  private int size;

  static final int MAX_SIZE = 2_000_000;
  static final long MAX_TICK = 0xFFFFFFFFL;
  private static final int INDEX_BITS = 24;

  void add(long tick, int value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    keys[size] = tick << INDEX_BITS | size;
    values[size++] = value;
  }

  void sort() {
    Arrays.sort(keys, 0, size);
  }

  int size() {
    return size;
  }

  /** Past the last entry, later than any tick. */
  long tick(int index) {
    return index < size ? keys[index] >> INDEX_BITS : Long.MAX_VALUE;
  }

  int value(int index) {
    return values[(int) keys[index] & (1 << INDEX_BITS) - 1];
  }
}
