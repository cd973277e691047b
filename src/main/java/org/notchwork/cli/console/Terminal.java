package org.notchwork.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;

/**
 * What a command reads and writes, apart from files.
 *
 * @param out for results, and for sound that is piped
 * @param err for messages
 * @param interactive whether a person is watching the messages
 */
public record Terminal(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Map<String, String> environment,
    boolean interactive) {
  public static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getenv(),
        Boolean.getBoolean("notchwork.terminal"));
  }

  /** The same, with its messages going elsewhere, where nobody watches. */
  public Terminal divertedTo(OutputStream messages) {
    return new Terminal(in, out, messages, environment, false);
  }

  public void result(String line) {
    write(out, line + "\n");
  }

  public void message(String line) {
    write(err, line + "\n");
  }

  public void messagePart(String text) {
    write(err, text);
  }

  public void warn(String cause) {
    message("notchwork: warning: " + cause);
  }

  public void error(String cause) {
    message("notchwork: error: " + cause);
  }

  /** With the source line, and a mark under the place. */
  public void show(Problem problem) {
    Position at = problem.position();
    String text =
        (at == null ? "notchwork" : at)
            + ": "
            + problem.kind().name().toLowerCase(Locale.ROOT)
            + ": "
            + problem.message();
    message(at == null ? text : text + "\n" + at.excerpt());
  }

  private static void write(OutputStream stream, String text) {
    try {
      stream.write(text.getBytes(StandardCharsets.UTF_8));
      stream.flush();
    } catch (IOException e) {
      // Whoever was reading has gone, and there is nobody else to tell.
    }
  }
}
