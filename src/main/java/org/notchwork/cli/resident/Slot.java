package org.notchwork.cli.resident;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place for one launcher at a time: a file N for its order, and three FIFOs.
 *
 * <ol>
 *   <li>The launcher takes the slot by making N, and then opens N.ask, which wakes the slot.
 *   <li>On N.reply the slot ends with the {@link Job}'s verdict, or "fresh". Before that come the
 *       {@link Messages}: lines that start with "&gt;", and then perhaps "stream", after which they
 *       go through N.text.
 *   <li>On N.ask the launcher says "stop" for a signal, and "done" when it has read everything.
 *   <li>Once N.ask has been closed, the slot removes N.
 * </ol>
 *
 * <p>Each side holds the only writing end of what the other reads, so neither can wait for one who
 * has died.
 */
final class Slot implements Runnable {
  /** What a slot needs of the resident. */
  interface Server {
    /** Null if the order is for a fresh JVM. Otherwise {@link #finish} must follow. */
    @Nullable Job accept(Path order, OutputStream messages);

    void finish(Job job, String verdict);

    void leave();
  }

  private static final List<String> FIFOS = List.of(".ask", ".reply", ".text");
  private static final long ABANDONED_AFTER_MILLISECONDS = 60_000;

  private final Path order;
  private final Server server;
  private OutputStream reply = OutputStream.nullOutputStream();
  private OutputStream text = OutputStream.nullOutputStream();
  private boolean waiting;
  private volatile boolean saidDone;

  private Slot(Path order, Server server) {
    this.order = order;
    this.server = server;
  }

  /** They are ready for launchers when this returns. */
  static List<Slot> open(Path folder, int count, Server server)
      throws IOException, InterruptedException {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      slots.add(new Slot(folder.resolve(Integer.toString(i)), server));
    }
    makeFifos(slots);
    for (Slot slot : slots) {
      slot.vacate();
      start(slot, "notchwork-slot");
    }
    return slots;
  }

  private static Thread start(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Each takes the old one's place in one step, since launchers count the slots by them. */
  private static void makeFifos(List<Slot> slots) throws IOException, InterruptedException {
    List<String> fifos = new ArrayList<>();
    slots.forEach(slot -> FIFOS.forEach(kind -> fifos.add(slot.order + kind)));
    List<String> command = new ArrayList<>(List.of("mkfifo", "-m", "600"));
    fifos.forEach(fifo -> command.add(fifo + ".new"));
    Process mkfifo = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(mkfifo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (mkfifo.waitFor() != 0) {
      throw new IOException(said.lines().findFirst().orElse("mkfifo failed"));
    }
    for (String fifo : fifos) {
      Files.move(Path.of(fifo + ".new"), Path.of(fifo), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void run() {
    try {
      while (true) {
        if (!serveNext()) {
          makeFifos(List.of(this)); // the last launcher's cat may still be reading the old ones
        }
        vacate();
      }
    } catch (IOException | InterruptedException | OutOfMemoryError e) {
      server.leave();
    }
  }

  /** Frees the slot if a launcher took it long ago, and was killed before it could ask. */
  synchronized void tidy() {
    long made = order.toFile().lastModified();
    if (waiting && made > 0 && System.currentTimeMillis() - made > ABANDONED_AFTER_MILLISECONDS) {
      order.toFile().delete();
    }
  }

  private synchronized void setWaiting(boolean waiting) {
    this.waiting = waiting;
  }

  private void vacate() throws IOException {
    reply = openToWrite(order + ".reply");
    text = openToWrite(order + ".text");
    Files.deleteIfExists(order);
  }

  /** With a reader of our own for the moment, opening does not wait for one. */
  private static OutputStream openToWrite(String fifo) throws IOException {
    RandomAccessFile reader = new RandomAccessFile(fifo, "rw");
    try {
      return new FileOutputStream(fifo);
    } finally {
      reader.close();
    }
  }

  /** Returns whether the launcher left in good order. */
  private boolean serveNext() throws IOException, InterruptedException {
    saidDone = false;
    setWaiting(true);
    try (InputStream ask = new FileInputStream(order + ".ask")) {
      setWaiting(false);
      Job job = server.accept(order, new Messages(reply, text));
      if (job == null) {
        conclude(Job.FRESH);
        listen(ask, null);
      } else {
        serve(job, ask);
      }
    } catch (OutOfMemoryError e) {
      return false; // some piece has filled the heap, and the launcher will start a JVM
    } finally {
      text.close();
      reply.close();
    }
    return saidDone;
  }

  private void serve(Job job, InputStream ask) throws IOException, InterruptedException {
    String verdict = Job.FRESH;
    Thread ear;
    try {
      job.start();
      ear = start(() -> listen(ask, job), "notchwork-ear");
      verdict = job.await();
      conclude(verdict);
    } finally {
      job.abandon();
      server.finish(job, verdict);
    }
    ear.join();
  }

  private void conclude(String verdict) throws IOException {
    text.close();
    say(verdict);
    reply.close();
  }

  private void say(String word) {
    try {
      reply.write((word + "\n").getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      // The launcher has gone, as listen() finds too.
    }
  }

  /** Until the launcher has gone. Only the word "stop" has an s, and only "done" a d. */
  private void listen(InputStream ask, @Nullable Job job) {
    try {
      for (int letter = ask.read(); letter >= 0; letter = ask.read()) {
        if (letter == 'd') {
          saidDone = true;
        } else if (letter == 's' && job != null) {
          job.interrupt();
        }
      }
    } catch (IOException e) {
      saidDone = false;
    } finally {
      if (job != null) {
        job.abandon();
      }
    }
  }
}
