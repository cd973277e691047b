package org.notchwork.render;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Code;

/** Work on a thread whose stack holds the deepest nesting and recursion that a piece may have. */
public final class BigStack<T> extends Thread {
  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable Throwable failure;

  public BigStack(Supplier<T> work) {
    super(null, null, "notchwork", Code.STACK_BYTES);
    this.work = work;
    setDaemon(true);
  }

  /** For work near the top of its thread, which needs no other if it is one of these. */
  static <T> T callFromTop(Supplier<T> work) {
    return currentThread() instanceof BigStack ? work.get() : call(work);
  }

  static <T> T call(Supplier<T> work) {
    BigStack<T> thread = new BigStack<>(work);
    thread.start();
    return thread.await();
  }

  @Override
  public void run() {
    try {
      result = work.get();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** Returns what the work returned, or throws what it threw. An interrupt is kept for later. */
  T await() {
    boolean interrupted = false;
    while (isAlive()) {
      try {
        join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      currentThread().interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return Objects.requireNonNull(result);
  }
}
