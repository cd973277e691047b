package org.notchwork.cli.render;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Performance;
import org.notchwork.lang.score.EventLines;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;
import org.notchwork.unit.Fault;

/**
 * Sends a performance the score lines of -L. Those that are there at the start count from time 0,
 * and later ones from when they come. It only ever reads what is waiting, so that it can be closed.
 */
final class ScoreLines implements Closeable {
  private static final long NANOS_BETWEEN_LOOKS = 1_000_000;
  private static final int LONGEST_LINE = 1 << 20;
  private static final int KIND_OF_FILE = 0xF000;
  private static final int FIFO = 0x1000;

  private final Given flag;
  private final InputStream in;
  private final Performance performance;
  private final Consumer<Problem> problems;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private String lastNote = "";
  private volatile boolean hasEnd;
  private volatile boolean closed;

  private ScoreLines(
      Given flag, InputStream in, Performance performance, Consumer<Problem> problems) {
    this.flag = flag;
    this.in = in;
    this.performance = performance;
    this.problems = problems;
  }

  /** Null if no flag asks for any. */
  static @Nullable ScoreLines open(
      Options options,
      InputStream standardInput,
      Performance performance,
      Consumer<Problem> problems)
      throws IOException {
    Given flag = options.last(Flag.LINE_EVENTS);
    if (flag == null) {
      return null;
    }
    if (flag.text().startsWith("|")) {
      throw flag.error("it cannot run a command; use -L stdin and a pipe");
    }
    Path file =
        flag.text().equals("stdin") || flag.text().equals("/dev/stdin")
            ? null
            : options.folder.toRead(Path.of(flag.text()));
    ScoreLines lines =
        new ScoreLines(
            flag, file == null ? standardInput : open(file, flag), performance, problems);
    try {
      if (file != null
          && Files.isRegularFile(
              file)) { // which may be in any encoding, and lack its last line's end
        SourceFile.decode(flag.text(), lines.waiting())
            .text()
            .lines()
            .forEach(text -> lines.send(text.strip()));
      }
      lines.takeWaiting();
    } catch (IOException | Refusal e) {
      lines.close();
      throw e;
    }

    Thread reader = new Thread(lines::listen, "notchwork-lines");
    reader.setDaemon(true);
    reader.start();
    return lines;
  }

  private static InputStream open(Path file, Given flag) throws IOException {
    if (Files.isRegularFile(file)) {
      return new FileInputStream(file.toFile());
    }
    if (!Files.exists(file)
        || !file.getFileSystem().supportedFileAttributeViews().contains("unix")
        || ((Integer) Files.getAttribute(file, "unix:mode") & KIND_OF_FILE) != FIFO) {
      throw flag.error("there is no file or FIFO '" + flag.text() + "'");
    }
    // While it is open both ways, opening it to read does not wait for a writer.
    RandomAccessFile bothWays = new RandomAccessFile(file.toFile(), "rw");
    try (bothWays) {
      return new FileInputStream(file.toFile());
    }
  }

  /** Whether the lines so far end the piece. */
  boolean endThePiece() {
    return hasEnd;
  }

  private void listen() {
    try {
      while (!closed) {
        LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
        takeWaiting();
      }
    } catch (IOException e) {
      if (!closed) {
        problems.accept(
            Problem.warning(null, flag.name() + " takes no more lines: " + e.getMessage()));
      }
    }
  }

  private byte[] waiting() throws IOException {
    byte[] bytes = new byte[Math.min(in.available(), SourceFile.MAX_BYTES)];
    return Arrays.copyOf(bytes, in.readNBytes(bytes, 0, bytes.length));
  }

  private void takeWaiting() throws IOException {
    for (byte next : waiting()) {
      take(next);
    }
  }

  private void take(int next) throws IOException {
    if (next == '\n' || next == '\r') {
      send(line.toString(StandardCharsets.UTF_8).strip());
      line.reset();
    } else if (line.size() == LONGEST_LINE) {
      throw new IOException(
          "a line of " + flag.name() + " may have at most " + LONGEST_LINE + " bytes");
    } else {
      line.write(next);
    }
  }

  private void send(String text) {
    // A dot or a plus refers to the note before, which is then read again.
    String before = text.matches("i(.*\\s)?[.+](\\s.*)?") ? lastNote : "";
    try {
      List<ScoreEvent> events = EventLines.read(flag.text(), before + text + "\n");
      events = events.subList(before.isEmpty() ? 0 : 1, events.size());
      performance.send(events);
      for (ScoreEvent event : events) {
        hasEnd |= event.kind() == ScoreEvent.Kind.END;
        lastNote = event.kind() == ScoreEvent.Kind.NOTE ? spelt(event) : lastNote;
      }
    } catch (Refusal | Fault e) {
      String cause =
          e instanceof Refusal refusal ? refusal.problems().get(0).message() : e.getMessage();
      problems.accept(
          Problem.warning(null, flag.name() + ": the line '" + text + "' is dropped: " + cause));
    }
  }

  private static String spelt(ScoreEvent note) {
    StringBuilder text = new StringBuilder("i");
    for (int field = 1; field <= note.count(); field++) {
      String string = note.text(field);
      text.append(' ')
          .append(string == null ? Double.toString(note.number(field)) : '"' + string + '"');
    }
    return text.append('\n').toString();
  }

  @Override
  public void close() throws IOException {
    closed = true;
    if (in instanceof FileInputStream) { // and not the standard input, which is not ours
      in.close();
    }
  }
}
