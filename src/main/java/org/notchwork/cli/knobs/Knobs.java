package org.notchwork.cli.knobs;

import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Interrupt;
import org.notchwork.cli.console.Terminal;

/** Puts the parts together, and keeps them going until Ctrl-C. */
public final class Knobs {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 100;

  private final Apply apply;
  private final Terminal terminal;
  private final Notices notices;
  private final CountDownLatch stopped = new CountDownLatch(1);

  public Knobs(Apply apply, Terminal terminal) {
    this.apply = apply;
    this.terminal = terminal;
    notices = new Notices(terminal.environment());
  }

  /**
   * Returns the exit status.
   *
   * @param file null for a sound of our own
   * @param effect the options that belong to the model or the patch
   * @param output the other options of apply
   * @param port 0 for any that is free
   */
  public int run(
      @Nullable Path file, Arguments effect, Arguments output, int port, boolean opensBrowser)
      throws IOException {
    Interrupt interrupt = Interrupt.calls(stopped::countDown);
    try (interrupt;
        Download download = new Download(apply, notices);
        Take take =
            new Take(
                file != null ? file : demo(download.folder),
                output.number("--duration", Double.POSITIVE_INFINITY));
        Player player = new Player(take, notices)) {
      Session session =
          new Session(
              apply,
              take,
              player,
              notices,
              effect,
              output.has("-o") ? output : output.with("-o", outputNameFor(take)),
              download.folder);
      try (Server server = new Server(session, player, download, notices, port)) {
        terminal.result(server.address());
        terminal.message("the knobs are at that address; Ctrl-C ends");
        if (opensBrowser) {
          browse(server.address());
        }
        Spares.threadFor(() -> watch(session)).start();
        stopped.await();
      }
    } catch (BindException e) {
      throw new IOException("cannot listen on port " + port + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stopped.countDown();
    }
    return Exit.INTERRUPTED;
  }

  private void watch(Session session) {
    try {
      while (!stopped.await(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
        session.watch();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Path demo(Path folder) throws IOException {
    Path piece = folder.resolve("demo.csd");
    Path sound = folder.resolve("demo.wav");
    try (InputStream text = Knobs.class.getResourceAsStream("demo.csd")) {
      Files.copy(Objects.requireNonNull(text), piece);
    }
    String said =
        notices.saidBy(
            quiet ->
                apply.run(
                    List.of("render", piece.toString(), "-W", "-3", "-o", sound.toString()),
                    quiet));
    if (!Files.exists(sound)) {
      throw new IOException("the demo could not be made: " + said);
    }
    return sound;
  }

  /** In the working folder, and in the take's own format unless that would lose more. */
  private static String outputNameFor(Take take) {
    String name = String.valueOf(take.file.getFileName());
    boolean keepsType =
        Container.ofName(name)
            .filter(it -> it != Container.MP3 && it != Container.OGG_VORBIS)
            .isPresent();
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return name.substring(0, dot)
        + "-phased"
        + (keepsType && dot < name.length() ? name.substring(dot) : ".wav");
  }

  private void browse(String address) {
    String system = System.getProperty("os.name");
    List<String> command =
        new ArrayList<>(
            system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
    command.add(address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectErrorStream(true)
          .start();
    } catch (IOException e) {
      terminal.warn("no browser could be started, so open the address yourself");
    }
  }
}
