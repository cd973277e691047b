package org.notchwork.engine.instance;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Numbers;

/**
 * A global signal. Notes that are rendered ahead pass it on in a row of all the span's periods,
 * which they can if no period hears what the last one left in it.
 */
public final class Bus {
  private double[] block;
  private double[] row = {};

  /** What the span's notes do with it, in their order. */
  private @Nullable BusUse use;

  public Bus(double[] block) {
    this.block = block;
  }

  /** For an audio channel, which exists only once some init has asked for it. */
  public void moveTo(double[] storage) {
    block = storage;
  }

  /** Where a voice finds it: for one that is ahead, from its frame of the span on. */
  public double[] samples(boolean ahead) {
    return ahead ? row : block;
  }

  /** Takes note of the next note that touches it. Returns whether that is the first. */
  public boolean expect(BusUse next) {
    boolean first = use == null;
    use = use == null ? next : use.then(next);
    return first;
  }

  public void forget() {
    use = null;
  }

  /** Whether each period of the span begins afresh. */
  public boolean flowsForward() {
    return use != null && (use.clears() || use.overwrites() || !use.writes());
  }

  public void begin(int periods) {
    int frames = periods * block.length;
    if (frames > row.length) {
      row = new double[Math.max(frames, 2 * row.length)];
    }
    Numbers.fill(row, frames, 0);
    int carried = use != null && use.writes() ? 1 : periods;
    for (int period = 0; period < carried; period++) {
      System.arraycopy(block, 0, row, period * block.length, block.length);
    }
  }

  /** Brings the signal up to date with what the notes ahead did in a period. */
  public void deliver(int period) {
    System.arraycopy(row, period * block.length, block, 0, block.length);
  }
}
