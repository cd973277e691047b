package org.notchwork.cli.knobs;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Exit;

/**
 * Runs the very command that the page shows, but into a folder of our own, and hands the file on.
 */
final class Download implements AutoCloseable {
  private static final int MOST_SECONDS_TO_STOP = 3;

  /** Also for other files that are to last as long as the page. */
  final Path folder;

  private final Apply apply;
  private final Notices notices;
  private final Semaphore turn = new Semaphore(1);
  private volatile @Nullable Path rendered;

  Download(Apply apply, Notices notices) throws IOException {
    this.apply = apply;
    this.notices = notices;
    folder = Files.createTempDirectory("notchwork-knobs");
  }

  /** Returns what apply said, or throws it. */
  String render(Session session) {
    if (!turn.tryAcquire()) {
      throw new IllegalArgumentException("the take is being rendered already");
    }
    try {
      rendered = null;
      Path file =
          folder
              .resolve("out")
              .resolve(String.valueOf(Path.of(session.outputName()).getFileName()));
      folder.resolve("out").toFile().mkdir();
      List<String> command = session.command(file.toString());
      int[] status = new int[1];
      String said =
          notices
              .saidBy(terminal -> status[0] = apply.run(command, terminal))
              .replace(file.toString(), String.valueOf(file.getFileName()));
      if (status[0] > Exit.FAILED) {
        throw new IllegalArgumentException(said);
      }
      rendered = file;
      return said;
    } finally {
      turn.release();
    }
  }

  /** False if nothing has been rendered. */
  boolean send(HttpExchange exchange) throws IOException {
    Path file = rendered;
    if (file == null) {
      return false;
    }
    String name =
        URLEncoder.encode(String.valueOf(file.getFileName()), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("*", "%2A");
    try (FileChannel bytes = FileChannel.open(file)) {
      exchange.getResponseHeaders().set("Content-Type", "application/octet-stream");
      exchange
          .getResponseHeaders()
          .set("Content-Disposition", "attachment; filename*=UTF-8''" + name);
      exchange.sendResponseHeaders(200, bytes.size());
      Channels.newInputStream(bytes).transferTo(exchange.getResponseBody());
    }
    return true;
  }

  /** Ctrl-C has also reached a render that is under way, which takes a moment to stop. */
  @Override
  public void close() throws IOException {
    try {
      turn.tryAcquire(MOST_SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }
}
