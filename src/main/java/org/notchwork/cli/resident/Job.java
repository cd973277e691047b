package org.notchwork.cli.resident;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Deputy;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.HeldText;
import org.notchwork.cli.console.MemoryAlarm;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.BigStack;
import org.notchwork.unit.Cancellation;

/**
 * One order being carried out. Its messages are held back for about as long as a JVM takes to
 * start, so that it can go to a fresh one unnoticed if it turns out to need that.
 */
final class Job {
  /** The verdict for an order that a fresh JVM must carry out. */
  static final String FRESH = "fresh";

  /** The same, once some messages have been shown, which the user will now see twice. */
  private static final String AGAIN = "again";

  private static final long TICK_MILLISECONDS = 50;
  private static final int TICKS_HELD = 5;

  /** As long as a process waits for its render after Ctrl-C. */
  private static final int TICKS_OF_GRACE = 100;

  private static final int MOST_LINKS = 40;
  private static final Path NOTHING = Path.of("/dev/null");

  private final Order order;
  private final Program program;
  private final Deputy deputy;
  private final HeldText text;
  private final MemoryAlarm memory = new MemoryAlarm();
  private final Thread worker = new BigStack<>(this::work);
  private volatile int status = Exit.INTERRUPTED;
  private volatile boolean declined;
  private volatile boolean damaged;
  private @Nullable InputStream outdated;

  Job(Order order, Program program, OutputStream messages) {
    this.order = order;
    this.program = program;
    text = new HeldText(messages);
    deputy = new Deputy(WorkingFolder.at(order.folder()).observedBy(this::check), this::decline);
  }

  void start() {
    worker.start();
  }

  /** Returns the verdict for the launcher: the exit status, or a word that sends it elsewhere. */
  String await() throws InterruptedException {
    int sinceStart = 0;
    int sinceStop = 0;
    do {
      worker.join(TICK_MILLISECONDS);
      sinceStart += deputy.hasBegun() ? 1 : 0;
      sinceStop += deputy.isStopped() ? 1 : 0;
      if (sinceStart > TICKS_HELD && !declined && !memory.hasRung()) {
        text.release();
      }
    } while (worker.isAlive() && sinceStop < TICKS_OF_GRACE);
    // Another piece may have taken the memory, and a fresh JVM has the whole heap to give.
    if (declined || (status == Exit.REFUSED && memory.hasRung())) {
      return text.drop() ? AGAIN : FRESH;
    }
    text.release();
    text.drop();
    return Integer.toString(status);
  }

  /** From any thread: as Ctrl-C does. */
  void interrupt() {
    deputy.stop(true);
  }

  /** From any thread: ends the work, and leaves nothing of it. */
  void abandon() {
    declined = true;
    deputy.stop(false);
    letGo();
  }

  private synchronized void letGo() {
    try {
      if (outdated != null) {
        outdated.close();
      }
    } catch (IOException e) {
      // Nothing was read from it.
    }
  }

  /** Whether a class failed to load or to initialise, which this JVM will never try again. */
  boolean hasDamagedTheJvm() {
    return damaged;
  }

  private boolean work() {
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            text,
            order.environment(),
            order.interactive());
    try {
      status = program.run(order.arguments(), terminal, deputy);
    } catch (Error e) {
      declined = true;
      damaged = e instanceof NoClassDefFoundError || e instanceof ExceptionInInitializerError;
    }
    return true;
  }

  private void decline() {
    abandon();
    throw new Cancellation();
  }

  /** Pipes and devices, and names such as /dev/stdin that mean something else in each process. */
  private void check(Path file, boolean written) {
    if (!(written && file.equals(NOTHING)) && (isOfProcess(file, MOST_LINKS) || isSpecial(file))) {
      decline();
    }
    if (written && Files.isRegularFile(file)) {
      holdOpen(file);
    }
  }

  /**
   * Freeing the file that an output replaces takes milliseconds, which the launcher need not wait.
   */
  private synchronized void holdOpen(Path file) {
    try {
      outdated = outdated == null && !declined ? Files.newInputStream(file) : outdated;
    } catch (IOException e) {
      // Then it is freed as it is replaced.
    }
  }

  /** Follows a name part by part, since the real path no longer shows that it led through /proc. */
  private static boolean isOfProcess(Path file, int linksLeft) {
    Path reached = file.getRoot();
    for (int i = 0; reached != null && i < file.getNameCount(); i++) {
      reached = reached.resolve(file.getName(i)).normalize();
      if (reached.startsWith("/proc")
          || (reached.startsWith("/dev")
              && reached.getNameCount() > 1
              && !reached.startsWith("/dev/shm"))) {
        return true;
      }
      if (Files.isSymbolicLink(reached)) {
        try {
          Path onward = reached.resolveSibling(Files.readSymbolicLink(reached));
          int count = file.getNameCount();
          return linksLeft == 0
              || isOfProcess(
                  i + 1 < count ? onward.resolve(file.subpath(i + 1, count)) : onward,
                  linksLeft - 1);
        } catch (IOException e) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isSpecial(Path file) {
    try {
      return Files.exists(file) && Files.readAttributes(file, BasicFileAttributes.class).isOther();
    } catch (IOException e) {
      return false;
    }
  }
}
