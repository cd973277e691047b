package org.notchwork.opcode.random;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** The generator that each rand, randh and randi has to itself: 16 bits, or 31 if asked. */
final class OwnGenerator {
  static final String PARAMETERS = "iSeed=0.5, iWide=0, iOffset=0";

  private static final int MULTIPLIER = 15625;

  final Control offset;
  private final Control seed;
  private final Control width;
  private boolean wide;
  private int state;

  OwnGenerator(Call call, int first) {
    seed = call.control(first);
    width = call.control(first + 1);
    offset = call.control(first + 2);
  }

  /** A seed above 1 comes from the clock. A negative one carries on, and then this is false. */
  boolean restart(boolean avoidsZero) {
    wide = width.get() != 0;
    double value = seed.get();
    if (!(value >= 0)) {
      return false;
    }
    if (value > 1) {
      state = Lehmer.seedFromClock();
    } else if (wide) {
      state = Numbers.truncate((value == 0 && avoidsZero ? 0.5 : value) * 0x1p31);
      state = RandomSources.minimalStandard(RandomSources.minimalStandard(state));
    } else {
      state = (int) (value * 0x1p15);
    }
    return true;
  }

  boolean isWide() {
    return wide;
  }

  /** The value that the seed itself stands for. */
  double first() {
    return wide || seed.get() > 1 ? present() : seed.get();
  }

  /** From -1 to 1. */
  double next() {
    state = wide ? RandomSources.minimalStandard(state) : (short) (state * MULTIPLIER + 1);
    return present();
  }

  /** Draws many. The narrow generator takes two steps at once, which halves its latency. */
  void play(double[] lane, int count) {
    int i = 0;
    if (!wide) {
      int now = state;
      for (; i + 1 < count; i += 2) {
        lane[i] = (short) (now * MULTIPLIER + 1) * 0x1p-15;
        now = now * (MULTIPLIER * MULTIPLIER) + (MULTIPLIER + 1);
        lane[i + 1] = (short) now * 0x1p-15;
      }
      state = i == 0 ? state : (short) now;
    }
    for (; i < count; i++) {
      lane[i] = next();
    }
  }

  /** As {@link #next}, but half a cycle out, as the second value of a wide randi is. */
  double nextUncentred() {
    next();
    return (state << 1) * 0x1p-31;
  }

  private double present() {
    return wide ? ((state << 1) - Integer.MAX_VALUE) * 0x1p-31 : (short) state * 0x1p-15;
  }
}
