package org.notchwork.cli.resident;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Interrupt;

/** The running resident: which orders it takes, and when it leaves. */
final class Resident implements Slot.Server {
  /** The files in a workspace that say what its resident was started from. */
  static final String BUILD = "build";

  static final String SETTING = "setting";

  private static final int FEWEST_SLOTS = 16;
  private static final long ROUND_MILLISECONDS = 500;
  private static final Duration QUIET = Duration.ofSeconds(2);

  private final Origin origin;
  private final Home home;
  private final Path workspace;
  private final String build;
  private final String standing = Order.ourStanding();
  private final Program program;
  private final Ledger ledger;
  private final Set<Job> jobs = new HashSet<>();
  private long lastBusy = System.nanoTime();
  private boolean leaving;
  private long heapAtRest = Runtime.getRuntime().totalMemory();

  Resident(Origin origin, Path workspace, Program program, Ledger ledger) throws IOException {
    this.origin = origin;
    this.workspace = workspace;
    this.program = program;
    this.ledger = ledger;
    home = new Home(origin.home());
    build = Files.readString(workspace.resolve(BUILD));
  }

  /** Takes orders from before {@code warmUp} runs until it is time to leave, and finishes them. */
  void serve(Runnable warmUp, Duration mostIdle) throws IOException, InterruptedException {
    Interrupt signal = Interrupt.calls(this::abandonAll);
    try {
      int count = Math.max(FEWEST_SLOTS, 2 * Runtime.getRuntime().availableProcessors());
      List<Slot> slots = Slot.open(workspace, count, this);
      home.publish(workspace);
      warmUp.run();
      markBusy();
      while (stays(slots, mostIdle)) {
        pause();
      }
    } finally {
      leave();
      if (workspace.equals(home.currentWorkspace())) {
        home.withdraw();
      }
      ledger.close();
      awaitJobs();
      Home.remove(workspace);
      signal.close();
    }
  }

  private boolean stays(List<Slot> slots, Duration mostIdle) {
    try {
      slots.forEach(Slot::tidy);
      Duration idle = idleFor();
      if (idle.compareTo(QUIET) > 0 && Runtime.getRuntime().totalMemory() > 2 * heapAtRest) {
        System.gc(); // gives back what a large piece took
        heapAtRest = Runtime.getRuntime().totalMemory();
      }
      return !isLeaving()
          && idle.compareTo(mostIdle) < 0
          && workspace.equals(home.currentWorkspace())
          && isSound();
    } catch (OutOfMemoryError e) {
      return true; // the piece that filled the heap fails too, and frees it
    }
  }

  private boolean isSound() {
    return home.isPrivate() && origin.build().equals(build);
  }

  @Override
  public @Nullable Job accept(Path file, OutputStream messages) {
    Order order = acceptable(file);
    Job job = order == null ? null : new Job(order, program, messages);
    synchronized (this) {
      if (job != null && !leaving) {
        jobs.add(job);
        return job;
      }
    }
    ledger.count(false);
    return null;
  }

  private @Nullable Order acceptable(Path file) {
    try {
      Order order = Order.read(file);
      boolean fits = order.setting().equals(origin.setting()) && order.comesFromAnEqual(standing);
      return fits && isSound() && hasRoom() ? order : null;
    } catch (IOException e) {
      return null;
    }
  }

  private static boolean hasRoom() {
    if (isHalfFull()) {
      System.gc();
    }
    return !isHalfFull();
  }

  private static boolean isHalfFull() {
    Runtime jvm = Runtime.getRuntime();
    return jvm.totalMemory() - jvm.freeMemory() > jvm.maxMemory() / 2;
  }

  @Override
  public synchronized void finish(Job job, String verdict) {
    jobs.remove(job);
    leaving |= job.hasDamagedTheJvm();
    markBusy();
    if (leaving) {
      notifyAll();
    }
    ledger.count(Character.isDigit(verdict.charAt(0)));
  }

  @Override
  public synchronized void leave() {
    leaving = true;
    notifyAll();
  }

  /** For a signal to the resident itself. The launchers then start JVMs of their own. */
  private synchronized void abandonAll() {
    leave();
    jobs.forEach(Job::abandon);
  }

  private synchronized boolean isLeaving() {
    return leaving;
  }

  private synchronized void markBusy() {
    lastBusy = System.nanoTime();
  }

  private synchronized Duration idleFor() {
    return Duration.ofNanos(jobs.isEmpty() ? System.nanoTime() - lastBusy : 0);
  }

  private synchronized void pause() throws InterruptedException {
    if (!leaving) {
      wait(ROUND_MILLISECONDS);
    }
  }

  private synchronized void awaitJobs() throws InterruptedException {
    while (!jobs.isEmpty()) {
      wait();
    }
  }
}
