package org.notchwork.engine.strip;

import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.plan.LaneStep;
import org.notchwork.unit.value.Control;

/** Joins a variable to its lane. A chain of them is quicker to walk than a short array. */
final class Wire {
  private final Control value;
  private final double @Nullable [] block;
  private final int number;
  private final @Nullable Wire next;
  private double[] lane = {};
  private int start;

  private Wire(Object storage, int number, @Nullable Wire next) {
    value = storage instanceof Control scalar ? scalar : new Control(0);
    block = storage instanceof double[] signal ? signal : null;
    this.number = number;
    this.next = next;
  }

  /** A chain with one more, unless the variable has no lane. */
  static @Nullable Wire join(Object storage, int lane, @Nullable Wire chain) {
    return lane == LaneStep.NO_LANE ? chain : new Wire(storage, lane, chain);
  }

  static void connect(@Nullable Wire first, Lanes lanes) {
    for (Wire wire = first; wire != null; wire = wire.next) {
      wire.lane = lanes.get(wire.number);
    }
  }

  /** Lays the lanes into one array, where each starts at its number times the periods. */
  static void connect(@Nullable Wire first, double[] record, int start, int periods) {
    for (Wire wire = first; wire != null; wire = wire.next) {
      wire.lane = record;
      wire.start = start + wire.number * periods;
    }
  }

  /** Gives the variables their values for a period. */
  static void load(@Nullable Wire first, int period) {
    for (Wire wire = first; wire != null; wire = wire.next) {
      double[] block = wire.block;
      if (block == null) {
        wire.value.set(wire.lane[period]);
      } else if (block.length == 1) {
        block[0] = wire.lane[period];
      } else {
        System.arraycopy(wire.lane, period * block.length, block, 0, block.length);
      }
    }
  }

  static void store(@Nullable Wire first, int period) {
    for (Wire wire = first; wire != null; wire = wire.next) {
      double[] block = wire.block;
      if (block == null) {
        wire.lane[wire.start + period] = wire.value.get();
      } else if (block.length == 1) {
        wire.lane[wire.start + period] = block[0];
      } else {
        System.arraycopy(block, 0, wire.lane, wire.start + period * block.length, block.length);
      }
    }
  }

  /** Whether some controls have in a period the very values that they had in the one before. */
  static boolean hold(@Nullable Wire first, int period) {
    for (Wire wire = first; wire != null; wire = wire.next) {
      if (Double.doubleToRawLongBits(wire.lane[period])
          != Double.doubleToRawLongBits(wire.lane[period - 1])) {
        return false;
      }
    }
    return true;
  }
}
