package org.notchwork.render.device;

import javax.sound.sampled.DataLine;

/**
 * Counts the times that a card's queue ran out, by the clock: drivers do not say, and what they
 * give as the room in their queue cannot be trusted.
 */
final class Deadline {
  /**
   * A transfer that takes this long has waited for the card, which had a whole queue in hand when
   * it began. It has less by the end, since Java Sound sleeps for a quarter of the queue at a time.
   */
  private static final long WAITED_NANOS = 1_000_000;

  /** A card's clock may be a little slower than ours. */
  private static final double ALLOWANCE = 1.001;

  /** A card takes its sound in portions, so it runs dry before its queue is quite empty. */
  private static final double USABLE = 0.875;

  private final double nanosPerFrame;
  private final long queueNanos;
  private long begun;
  private long due;
  private boolean running;
  private volatile int missed;

  Deadline(DataLine line) {
    nanosPerFrame = ALLOWANCE * 1e9 / line.getFormat().getFrameRate();
    queueNanos =
        (long) (line.getBufferSize() / line.getFormat().getFrameSize() * nanosPerFrame * USABLE);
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
    long next = (now - begun > WAITED_NANOS ? begun + queueNanos : due) + length;
    due = !running || late || next - now > queueNanos ? now + queueNanos : next;
    running = true;
  }

  /** From any thread. */
  int missed() {
    return missed;
  }
}
