package org.notchwork.render;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Input;
import org.notchwork.engine.Performance;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Cancellation;

/**
 * Renders on a thread of its own, some batches ahead of the thread that takes them. Waking a thread
 * takes longer than a light piece's batch, so each side sleeps until it has several to work on.
 */
final class Relay implements Supplier<Boolean>, AutoCloseable {
  private static final int MOST_BATCHES = 8;
  private static final int WORTH_WAKING = MOST_BATCHES / 2;
  private static final int SAMPLES_PER_BATCH = 1 << 15;

  /**
   * Batches then grow, since long ones keep threads busy. Short ones let the writing start soon,
   * and follow an input that comes live.
   */
  private static final int SHORT_BATCHES = 64;

  private static final int GROWTH = 4;

  /** What a slow piece has rendered is passed on at least this soon. */
  private static final int MOST_MILLISECONDS_HELD = 20;

  /** A row of the engine's blocks. */
  static final class Batch {
    final double[] blocks;
    int periods;

    Batch(int capacity) {
      blocks = new double[capacity];
    }
  }

  private final Performance performance;
  private final @Nullable Input input;
  private final long mostPeriods;
  private final int blockLength;
  private final Deque<Batch> filled = new ArrayDeque<>();
  private final Deque<Batch> spare = new ArrayDeque<>();
  private final BigStack<Boolean> thread = new BigStack<>(this);
  private @Nullable Batch lent;
  private boolean finished;
  private boolean abandoned;

  Relay(Performance performance, @Nullable Input input, long mostPeriods) {
    this.performance = performance;
    this.input = input;
    this.mostPeriods = mostPeriods;
    blockLength = performance.setup().ksmps() * performance.setup().channels();
    thread.start();
  }

  /** The rendering thread's whole work. */
  @Override
  public Boolean get() {
    try {
      for (long left = mostPeriods, made = 0; left > 0; made++) {
        int growth = made < SHORT_BATCHES || input != null ? 1 : GROWTH;
        int periods = Math.max(1, growth * SAMPLES_PER_BATCH / blockLength);
        Batch batch = awaitRoom(periods * blockLength);
        if (batch == null) {
          break;
        }
        batch.periods = performance.render(batch.blocks, (int) Math.min(left, periods), input);
        left = batch.periods == 0 ? 0 : left - batch.periods;
        handOver(batch);
      }
      return true;
    } finally {
      synchronized (this) {
        finished = true;
        notifyAll();
      }
    }
  }

  /** Null once nobody takes the batches any more. */
  private synchronized @Nullable Batch awaitRoom(int capacity) {
    // One block may be far larger than a usual batch.
    while (filled.size() >= (blockLength > SAMPLES_PER_BATCH ? 1 : MOST_BATCHES) && !abandoned) {
      pause();
    }
    if (abandoned) {
      return null;
    }
    Batch used = spare.poll();
    return used == null || used.blocks.length < capacity ? new Batch(capacity) : used;
  }

  private synchronized void handOver(Batch batch) {
    filled.add(batch);
    if (filled.size() == WORTH_WAKING || blockLength > SAMPLES_PER_BATCH) {
      notifyAll();
    }
  }

  /** Null at the end, which is also when whatever stopped the render is thrown. */
  @Nullable Batch next() {
    synchronized (this) {
      if (lent != null) {
        spare.push(lent);
      }
      while (filled.isEmpty() && !finished) {
        pause();
      }
      lent = filled.poll();
      if (lent != null) {
        if (filled.size() == WORTH_WAKING || blockLength > SAMPLES_PER_BATCH) {
          notifyAll();
        }
        return lent;
      }
    }
    thread.await();
    return null;
  }

  /** An interrupt cancels the render. */
  private void pause() {
    try {
      wait(MOST_MILLISECONDS_HELD);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancellation();
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      if (finished) {
        return;
      }
      abandoned = true;
      notifyAll();
    }
    performance.cancel();
    try {
      thread.await();
    } catch (Cancellation | Refusal e) {
      // The caller is already leaving with a failure of its own.
    }
  }
}
