package org.notchwork.engine.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Code;
import org.notchwork.engine.instance.Lanes;

/** The threads that help to render notes ahead. Each is started when it is first wanted. */
final class Crew implements Runnable {
  /** The next span usually comes sooner than a thread can go to sleep and be woken. */
  private static final long NANOS_AWAKE = 300_000;

  private final int size;
  private final Lanes model;
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Wavefront work;
  private volatile boolean dismissed;

  /** The size counts the engine's own thread. */
  Crew(int size, Lanes model) {
    this.model = model;
    this.size = size;
  }

  int size() {
    return size;
  }

  void start(Wavefront wavefront) {
    work = wavefront;
    int wanted = Math.min(size - 1, wavefront.groups());
    while (helpers.size() < wanted) {
      Thread helper = new Thread(null, this, "notchwork-voices", Code.STACK_BYTES);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
    for (int i = 0; i < wanted; i++) {
      LockSupport.unpark(helpers.get(i));
    }
  }

  boolean isDismissed() {
    return dismissed;
  }

  void dismiss() {
    dismissed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  @Override
  public void run() {
    Lanes lanes = model.another();
    while (!dismissed) {
      Wavefront wavefront = work;
      if (wavefront != null) {
        wavefront.help(this, lanes);
      }
      awaitAnother(wavefront);
    }
  }

  private void awaitAnother(@Nullable Wavefront finished) {
    long bedtime = System.nanoTime() + NANOS_AWAKE;
    while (work == finished && !dismissed) {
      if (System.nanoTime() - bedtime < 0) {
        Thread.yield();
      } else {
        LockSupport.park(this);
      }
    }
  }
}
