package org.notchwork.engine.parallel;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;
import org.notchwork.dsp.jit.OutOfLine;
import org.notchwork.engine.instance.Lanes;

/**
 * Shares out a span's work: a grid of groups of notes by chunks of periods, in which a cell can be
 * rendered once the group before it and the chunk before it have been.
 *
 * <p>Helpers start from the first group and the engine's thread from the first chunk, so that they
 * meet in the middle, and notes and samples seldom move between the processors' caches.
 */
final class Wavefront {
  private static final int MOST_GROUPS = 16;
  private static final int SPINS_PER_YIELD = 64;

  /** Keeps each group's counter on a cache line of its own. */
  private static final int STRIDE = 32;

  private final Span span;
  private final int notes;
  private final int groups;
  private final int chunks;

  /** For each group, twice the chunks that it has done, plus one while it is being rendered. */
  private final AtomicIntegerArray progress;

  private volatile @Nullable Throwable failure;

  Wavefront(Span span, int notes, int chunks) {
    this.span = span;
    this.notes = notes;
    this.chunks = chunks;
    groups = Math.min(notes, MOST_GROUPS);
    progress = new AtomicIntegerArray(groups * STRIDE);
  }

  int groups() {
    return groups;
  }

  /** On the engine's thread: works until every group has done a chunk. */
  void complete(int chunk, Lanes lanes) {
    for (int spins = 0; done(groups - 1) <= chunk; spins++) {
      int group = groups - 1;
      while (group >= 0 && !tryToRender(group, lanes)) {
        group--;
      }
      if (failure instanceof Error error) {
        throw error;
      } else if (failure instanceof RuntimeException exception) {
        throw exception;
      } else if (group < 0) {
        pause(spins);
      }
    }
  }

  /** On a helper's thread: works until nothing is left, or the crew is dismissed. */
  void help(Crew crew, Lanes lanes) {
    for (int spins = 0;
        done(groups - 1) < chunks && failure == null && !crew.isDismissed();
        spins++) {
      int group = 0;
      while (group < groups && !tryToRender(group, lanes)) {
        group++;
      }
      if (group == groups) {
        pause(spins);
      }
    }
  }

  private int done(int group) {
    return progress.get(group * STRIDE) >> 1;
  }

  @OutOfLine
  private boolean tryToRender(int group, Lanes lanes) {
    int state = progress.get(group * STRIDE);
    int chunk = state >> 1;
    if ((state & 1) != 0
        || chunk == (group == 0 ? chunks : done(group - 1))
        || !progress.compareAndSet(group * STRIDE, state, state + 1)) {
      return false;
    }
    try {
      span.render(group * notes / groups, (group + 1) * notes / groups, chunk, lanes);
      progress.set(group * STRIDE, state + 2);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    return true;
  }

  /** A cell takes microseconds, far less than it takes to sleep and wake. */
  private static void pause(int spins) {
    if (spins % SPINS_PER_YIELD == SPINS_PER_YIELD - 1) {
      Thread.yield();
    } else {
      Thread.onSpinWait();
    }
  }
}
