package org.notchwork.engine.instance;

import org.jspecify.annotations.Nullable;

/** Where a voice's output goes, and how far shorter local blocks have come into the global one. */
public final class Outlet {
  private final int channels;
  private double[] blocks = {};
  private @Nullable ChunkOutput chunk;
  private int chunkStart;
  private int frameOfSpan;
  private int position;
  private int blockOffset;

  Outlet(int channels) {
    this.channels = channels;
  }

  /** Points at the block of {@code target} that starts at a position. */
  void aim(double[] target, int at) {
    if (blocks != target) {
      blocks = target; // not every time, since storing a reference costs a GC barrier
    }
    position = at;
    blockOffset = 0;
  }

  /** Sends the output to a chunk that starts at a frame of the span, until it is given null. */
  void divert(@Nullable ChunkOutput to, int firstFrame) {
    chunk = to;
    chunkStart = firstFrame;
    position = 0;
    blockOffset = 0;
  }

  /** Whether the voice is ahead of the clock. */
  public boolean isDiverted() {
    return chunk != null;
  }

  /** Says which frame of the span the first step of a range is. */
  public void moveTo(int frame) {
    frameOfSpan = frame;
  }

  public int frameOfSpan() {
    return frameOfSpan;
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
    System.arraycopy(blocks, start + from, signal, from, to - from);
  }

  void add(int start, double[] signal, int from, int to) {
    if (chunk != null) {
      chunk.add(frameOfSpan - chunkStart, start, signal, from, to);
    } else if (to - from == 1) {
      blocks[start + from] += signal[from];
    } else {
      Lanes.addTo(blocks, start, signal, from, to);
    }
  }
}
