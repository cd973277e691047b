package org.notchwork.render.device;

import javax.sound.sampled.DataLine;

/**
 * Counts the times that a card's queue ran out, by the clock: drivers do not say, and what they
 * give as the room in their queue cannot be trusted.
 */
final class Deadline {
  /**
   * A transfer that takes this long has waited for the card, which then has a whole queue in hand.
   */
  private static final long WAITED_NANOS = 1_000_000;

  /** A card's clock may be a little slower than ours. */
  private static final double ALLOWANCE = 1.001;

  private final double nanosPerFrame;
  private final long queueNanos;
  private long begun;
  private long due;
  private boolean running;
  private volatile int missed;

  Deadline(DataLine line) {
    nanosPerFrame = ALLOWANCE * 1e9 / line.getFormat().getFrameRate();
    queueNanos = (long) (line.getBufferSize() / line.getFormat().getFrameSize() * nanosPerFrame);
  }

  /** Returns whether the queue has run out since the last transfer. */
  boolean beginTransfer() {
    begun = System.nanoTime();
    return running && begun - due > 0;
  }

  void endTransfer(int frames) {
    long now = System.nanoTime();
    long length = (long) (frames * nanosPerFrame);
    boolean late = running && (begun - due > 0 || now - begun > queueNanos + length);
    if (late) {
      missed++;
    }
    boolean full =
        !running || late || now - begun > WAITED_NANOS || due + length - now > queueNanos;
    due = full ? now + queueNanos : due + length;
    running = true;
  }

  /** From any thread. */
  int missed() {
    return missed;
  }
}
