package org.notchwork.cli.console;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.unit.Cancellation;

/** A caller that is not the process, and so is told when to stop its renders. */
public final class Deputy extends Caller {
  private final Runnable ownProcess;
  private final List<Runnable> stops = new ArrayList<>();
  private boolean begun;
  private boolean stopped;
  private boolean wantsPartial = true;

  /** With what {@link #requireOwnProcess} does. */
  public Deputy(WorkingFolder folder, Runnable ownProcess) {
    super(folder);
    this.ownProcess = ownProcess;
  }

  /** Stops the renders under way, and lets no other begin. The first call decides what is kept. */
  public synchronized void stop(boolean keepPartial) {
    if (!stopped) {
      stopped = true;
      wantsPartial = keepPartial;
      stops.forEach(Runnable::run);
    }
  }

  /** Whether a render has got past compiling. */
  public synchronized boolean hasBegun() {
    return begun;
  }

  public synchronized boolean isStopped() {
    return stopped;
  }

  /** Throws {@link Cancellation} if the interrupt has already come. */
  @Override
  public synchronized Heeding onInterrupt(Runnable stop) {
    if (stopped) {
      throw new Cancellation();
    }
    begun = true;
    stops.add(stop);
    return () -> forget(stop);
  }

  private synchronized void forget(Runnable stop) {
    stops.remove(stop);
  }

  @Override
  public synchronized boolean wantsPartial() {
    return wantsPartial;
  }

  @Override
  public void requireOwnProcess() {
    ownProcess.run();
  }
}
