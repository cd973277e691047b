package org.notchwork.opcode.random;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** The generator that each rand, randh and randi has to itself: 16 bits, or 31 if asked. */
final class OwnGenerator {

  private static final int MULTIPLIER = 15625;

  final Control offset;
  private final Control seed;
  private final Control width;
  private boolean wide;
  private int state;

  /** Takes the next three inputs. */
  OwnGenerator(Call call) {
    seed = call.control("iSeed=0.5");
    width = call.control("iWide=0");
    offset = call.control("iOffset=0");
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

  /** Writes offset + value · amplitude for a range. */
  void play(Signal amplitude, double[] out, int from, int to) {
    double centre = offset.get();
    if (wide) {
      for (int i = from; i < to; i++) {
        out[i] = centre + next() * amplitude.at(i);
      }
      return;
    }
    int now = state;
    for (int i = from; i < to; i++) {
      now = now * MULTIPLIER + 1;
      out[i] = centre + (short) now * 0x1p-15 * amplitude.at(i);
    }
    state = from < to ? (short) now : state;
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
