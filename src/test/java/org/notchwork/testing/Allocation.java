package org.notchwork.testing;

import java.lang.management.ManagementFactory;

/** Counts what this thread allocates. */
public final class Allocation {
  private Allocation() {}

  /** The least over a few runs, since the JVM allocates when it links and recompiles. */
  public static long bytesOf(Runnable work) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int run = 0; run < 5; run++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      work.run();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
