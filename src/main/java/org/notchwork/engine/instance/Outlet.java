package org.notchwork.engine.instance;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a voice's output goes, and how far shorter local blocks have come into the global one. */
public final class Outlet {
  private final int channels;
  private double[] bus = {};
  private @Nullable Planes planes;
  private int period;
  private int position;
  private int blockOffset;

  Outlet(int channels) {
    this.channels = channels;
  }

  /** Points at the block of {@code target} that starts at a position. */
  void aim(double[] target, int at) {
    if (bus != target) {
      bus = target; // not every time, since storing a reference costs a GC barrier
    }
    position = at;
    blockOffset = 0;
  }

  /** Sends the output to a period of some planes instead, until this is called with null. */
  void divert(@Nullable Planes to, int inPeriod) {
    if (planes != to) {
      planes = to;
    }
    period = inPeriod;
  }

  /** Moves the output and input on by some frames, or back. */
  public void advance(int frames) {
    blockOffset += frames;
    position += frames * channels;
  }

  int blockOffset() {
    return blockOffset;
  }

  /** Quirk: Csound lays channels out by the local ksmps, which scrambles them in a UDO. */
  int startOf(int channel, int ksmps, boolean inFirstBlock) {
    return position + channel * ksmps - (inFirstBlock ? blockOffset * channels : 0);
  }

  void read(int start, double[] signal, int from, int to) {
    System.arraycopy(bus, start + from, signal, from, to - from);
  }

  void addLane(int channel, double[] lane, int frames) {
    Objects.requireNonNull(planes).addLane(period, channel, lane, frames);
  }

  void add(int start, double[] signal, int from, int to) {
    if (planes == null) {
      Planes.add(bus, start, signal, from, to);
    } else {
      planes.add(period, start, signal, from, to);
    }
  }
}
