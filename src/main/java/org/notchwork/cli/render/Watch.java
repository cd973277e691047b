package org.notchwork.cli.render;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Deputy;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Stamp;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.WorkingFolder;

/**
 * One round of --watch: a render, and the wait until a file that it looked for changes. A save
 * during the render ends it early. It asks the disk, which unlike the system's notices works for
 * every way of saving, for files that are still missing, and over a network.
 */
final class Watch implements WorkingFolder.Observer {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 100;

  private final Map<Path, Stamp> read = new ConcurrentHashMap<>();
  private final Set<Path> written = ConcurrentHashMap.newKeySet();
  private final Deputy deputy;
  private volatile boolean interrupted;

  private Watch(Caller caller) {
    deputy = new Deputy(caller.folder().observedBy(this), caller::requireOwnProcess);
  }

  /** Goes on until Ctrl-C. */
  static int run(Terminal terminal, Caller caller, ToIntFunction<Caller> render) {
    while (new Watch(caller).round(terminal, caller, render)) {
      terminal.message("rendering again");
    }
    return Exit.INTERRUPTED;
  }

  @Override
  public void sees(Path file, boolean isWritten) {
    Path key = file.toAbsolutePath().normalize();
    if (isWritten) {
      written.add(key);
      written.add(key.resolve("..").normalize()); // which may be CS_UDO_DIR
    } else {
      read.computeIfAbsent(file, Stamp::of);
    }
  }

  private boolean round(Terminal terminal, Caller caller, ToIntFunction<Caller> render) {
    Thread renderer =
        new Thread(
            () -> {
              render.applyAsInt(deputy);
              if (!deputy.isStopped()) {
                terminal.message("watching for changes; Ctrl-C ends");
              }
            },
            "notchwork-watch");
    Caller.Heeding interrupt = caller.onInterrupt(this::interrupt);
    try {
      renderer.start();
      awaitSave();
      deputy.stop(false);
      renderer.join();
      return !interrupted;
    } catch (InterruptedException e) {
      interrupt();
      return false;
    } finally {
      interrupt.close();
    }
  }

  private void interrupt() {
    interrupted = true;
    deputy.stop(true);
  }

  /** An editor may save in several steps, so the files must also have stayed as they are. */
  private void awaitSave() throws InterruptedException {
    Map<Path, Stamp> before = Map.of();
    while (!interrupted) {
      Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
      Map<Path, Stamp> changed = changed();
      if (!changed.isEmpty() && changed.equals(before)) {
        return;
      }
      before = changed;
    }
  }

  /** A piece that reads its own output must not set itself off. */
  private Map<Path, Stamp> changed() {
    Map<Path, Stamp> changed = new HashMap<>();
    read.forEach(
        (file, then) -> {
          Stamp now = Stamp.of(file);
          if (!now.equals(then) && !written.contains(file.toAbsolutePath().normalize())) {
            changed.put(file, now);
          }
        });
    return changed;
  }
}
