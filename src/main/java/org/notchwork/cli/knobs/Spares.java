package org.notchwork.cli.knobs;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.notchwork.render.BigStack;

/**
 * Keeps the next voice ready, and closes old ones, on a thread that the sound need not wait for.
 */
final class Spares implements AutoCloseable {
  /** The probe is for measuring the response. */
  record Pair(Rig rig, Voice heard, @Nullable Voice probe) {}

  private final ExecutorService worker = Executors.newSingleThreadExecutor(Spares::threadFor);
  private final Set<Pair> open = ConcurrentHashMap.newKeySet();
  private final Notices notices;
  private @Nullable Rig rig;
  private @Nullable Pair ready;
  private boolean wanted;

  /** Counts the orders, so that one which has been overtaken is dropped. */
  private volatile long order;

  Spares(Notices notices) {
    this.notices = notices;
  }

  /** One on which a patch may run. */
  static Thread threadFor(Runnable work) {
    return new BigStack<>(
        () -> {
          work.run();
          return true;
        });
  }

  synchronized void want(Rig next, boolean canUseSpare) {
    wanted = true;
    if (next != rig || !canUseSpare) {
      rig = next;
      retire(ready);
      orderOne(next);
    }
  }

  synchronized void wantAnother() {
    wanted = true;
  }

  /** The voice to change to, if one is wanted and is ready. */
  synchronized @Nullable Pair poll() {
    Pair next = wanted ? ready : null;
    if (next != null) {
      wanted = false;
      orderOne(next.rig());
    }
    return next;
  }

  private void orderOne(Rig of) {
    ready = null;
    long number = ++order;
    run(() -> make(of, number));
  }

  private void make(Rig of, long number) {
    try {
      if (number == order) {
        deliver(new Pair(of, of.open(true), of.isExact() ? null : of.open(false)), number);
      }
    } catch (RuntimeException e) {
      notices.failure = notices.wordsFor(e);
    }
  }

  private synchronized void deliver(Pair made, long number) {
    open.add(made);
    if (number == order) {
      ready = made;
    } else {
      retire(made);
    }
  }

  /** Shows what a voice that no longer plays has to say. */
  void report(Pair old) {
    run(() -> notices.diagnosis = String.join("\n", old.heard().notices()));
  }

  void retire(@Nullable Pair old) {
    if (old != null) {
      run(() -> shut(old));
    }
  }

  private synchronized void run(Runnable work) {
    if (!worker.isShutdown()) {
      worker.execute(work);
    }
  }

  private void shut(Pair old) {
    if (open.remove(old)) {
      old.heard().close();
      if (old.probe() != null) {
        old.probe().close();
      }
    }
  }

  void cancel() {
    open.forEach(pair -> pair.rig().cancel());
  }

  @Override
  public void close() {
    synchronized (this) {
      order++;
      run(() -> open.forEach(this::shut));
      worker.shutdown();
    }
    try {
      worker.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
