package org.notchwork.cli.render;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Deputy;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Figures;
import org.notchwork.cli.console.HeldText;
import org.notchwork.cli.console.MemoryAlarm;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;

/** Renders many pieces into one folder, several at a time. Each one's messages stay together. */
final class Batch {
  private static final int NOT_RENDERED = -1;

  private final Request request;
  private final Caller caller;
  private final Deputy deputy;
  private final RenderMessages messages;
  private final Path folder;
  private final List<BatchPiece> pieces;
  private final int[] statuses;
  private final int threads;
  private final AtomicInteger next = new AtomicInteger();

  Batch(Request request, Caller caller, RenderMessages messages) {
    this.request = request;
    this.caller = caller;
    this.messages = messages;
    Options given = request.own();
    deputy = new Deputy(caller.folder(), caller::requireOwnProcess);
    folder = Path.of(String.valueOf(given.output));
    pieces = BatchPiece.among(given.files);
    statuses = new int[pieces.size()];
    Arrays.fill(statuses, NOT_RENDERED);
    threads = given.threads > 0 ? given.threads : Runtime.getRuntime().availableProcessors();
  }

  /** Whether -o names a folder: one that exists, or any name that ends as a folder's does. */
  static boolean isAskedBy(Options given) {
    String name = given.output;
    if (name == null || name.isEmpty() || given.files.isEmpty()) {
      return false;
    }
    boolean isReserved =
        List.of("stdout", "-", "null").contains(name) || Options.isDevice(name, "dac");
    return name.endsWith("/")
        || name.endsWith(File.separator)
        || (!isReserved && Files.isDirectory(given.folder.locate(Path.of(name))));
  }

  /** Returns the worst status of any piece. */
  int run() {
    if (pieces.size() > 1 && PieceRender.readsStandardInput(request.own())) {
      throw new Refusal(null, "only one piece can read stdin; give the input as a file");
    }
    makeFolder();
    Caller.Heeding interrupt = caller.onInterrupt(() -> deputy.stop(caller.wantsPartial()));
    try {
      renderSideBySide();
      for (int i = 0; i < statuses.length && !deputy.isStopped(); i++) {
        if (statuses[i] == NOT_RENDERED) {
          statuses[i] = render(pieces.get(i), threads, true);
        }
      }
      return deputy.isStopped() ? Exit.INTERRUPTED : sumUp();
    } finally {
      interrupt.close();
    }
  }

  private void makeFolder() {
    Options given = request.own();
    Path place = caller.folder().toWrite(folder);
    try {
      if (given.writesSound && !given.syntaxCheckOnly && !Files.isDirectory(place)) {
        Files.createDirectories(place);
      }
    } catch (IOException e) {
      String why = Files.exists(place) ? "this is a file, not a folder" : "cannot make this folder";
      throw new Refusal(null, folder + ": " + why);
    }
  }

  private void renderSideBySide() {
    int count = Math.min(threads, pieces.size());
    List<Thread> workers = new ArrayList<>();
    for (int i = 0; i < count && count > 1; i++) {
      Thread worker = new Thread(() -> takeTurns(threads / count), "notchwork-batch");
      workers.add(worker);
      worker.start();
    }
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          deputy.stop(true);
        }
      }
    }
  }

  private void takeTurns(int threadsEach) {
    for (int i = next.getAndIncrement();
        i < statuses.length && !deputy.isStopped();
        i = next.getAndIncrement()) {
      try {
        statuses[i] = render(pieces.get(i), threadsEach, false);
      } catch (OutOfMemoryError e) {
        statuses[i] = NOT_RENDERED;
      }
    }
  }

  /** A piece that fails beside others while memory is short is left for later, to go alone. */
  private int render(BatchPiece piece, int threadsEach, boolean alone) {
    MemoryAlarm memory = new MemoryAlarm();
    Terminal shared = messages.terminal();
    HeldText text = new HeldText(shared.err());
    Terminal own = shared.divertedTo(text);
    int status;
    try {
      PieceRender render = new PieceRender(own, deputy, new RenderMessages(own), piece.files());
      status = render.into(folder, piece.stem(), threadsEach, request);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      status = Exit.after(e, own);
    }
    if (status == Exit.REFUSED && !alone && memory.hasRung()) {
      return NOT_RENDERED;
    }
    text.release();
    return status;
  }

  private int sumUp() {
    List<String> failed = new ArrayList<>();
    int worst = Exit.SUCCESS;
    for (int i = 0; i < statuses.length; i++) {
      worst = Math.max(worst, statuses[i]);
      if (statuses[i] != Exit.SUCCESS) {
        failed.add(pieces.get(i).files().get(0).toString());
      }
    }
    if (!failed.isEmpty() && (pieces.size() > 1 || request.own().has(Flag.LOG))) {
      String share = failed.size() + " of " + Figures.count(pieces.size(), "piece");
      messages.problem(Problem.error(null, share + " failed: " + String.join(", ", failed)));
    }
    return worst;
  }
}
