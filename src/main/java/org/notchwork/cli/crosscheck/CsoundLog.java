package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Csound's messages as they come, and keeps only what explains a failure. */
final class CsoundLog extends Thread {
  private static final Pattern COMPLAINT = Pattern.compile("(?i)error|cannot|could not|failed");

  /** Csound catches a fatal signal, names it so, closes its file as if whole, and exits with 1. */
  private static final String CAUGHT_SIGNAL = "csound command: ";

  /** What the C library says before it aborts. */
  private static final Pattern ABORT =
      Pattern.compile(
          "^(\\*\\*\\* .* \\*\\*\\*|(free|malloc|realloc)\\(\\): |double free|corrupted )");

  private static final int LINES_SEARCHED = 2000;

  private final InputStream in;
  private final Consumer<String> messages;
  private int count;
  private volatile boolean finished;
  private volatile @Nullable String complaint;
  private volatile @Nullable String signal;

  CsoundLog(InputStream in, Consumer<String> messages) {
    super("csound's messages");
    this.in = in;
    this.messages = messages;
    setDaemon(true);
  }

  @Override
  public void run() {
    Lines lines = new Lines(this::take);
    byte[] bytes = new byte[1 << 16];
    try {
      for (int got = in.read(bytes); got >= 0; got = in.read(bytes)) {
        lines.add(new String(bytes, 0, got, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      // Csound was stopped, which is reported as that.
    }
    lines.add("\n");
  }

  private void take(String line) {
    messages.accept(line);
    finished |= line.endsWith(" errors in performance");
    if (line.contains(CAUGHT_SIGNAL)) {
      signal = line.substring(line.indexOf(CAUGHT_SIGNAL) + CAUGHT_SIGNAL.length());
    } else if (signal == null && ABORT.matcher(line).lookingAt()) {
      signal = line;
    } else if (complaint == null
        && count++ < LINES_SEARCHED
        && COMPLAINT.matcher(line).find()
        && !line.startsWith("0 errors")) {
      complaint = line.replaceAll("\\e\\[[0-9;]*m|\\p{Cntrl}", "").strip();
    }
  }

  /** The signal that ended Csound, if one did. Windows gives its exceptions as negative numbers. */
  @Nullable String crash(int status) {
    if (status != 0 && signal != null) {
      return signal;
    }
    if (finished) {
      return null; // the status is then the number of failed notes
    }
    return status > 128 && status < 160
        ? "signal " + (status - 128)
        : status < -1 ? "exception " + Integer.toHexString(status) : null;
  }

  String complaint(int status) {
    return complaint != null ? complaint : "Csound wrote no sound, and exited with " + status;
  }
}
