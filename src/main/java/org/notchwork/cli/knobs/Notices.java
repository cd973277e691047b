package org.notchwork.cli.knobs;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Terminal;

/** What the page has to say, in the words that the command line would use. */
final class Notices {
  private static final int MOST_BYTES = 4000;

  private final Map<String, String> environment;

  /** Why the patch as it is saved is not the one that plays. */
  volatile String refusal = "";

  /** What has gone wrong in playing. */
  volatile String failure = "";

  /** What loading the patch gave to say. */
  volatile String hint = "";

  /** What the patch's sound showed, such as that a button is off. */
  volatile String diagnosis = "";

  Notices(Map<String, String> environment) {
    this.environment = environment;
  }

  String wordsFor(Throwable cause) {
    return saidBy(terminal -> Exit.after(cause, terminal));
  }

  /** The last of the messages, since a patch may print without end. */
  String saidBy(Consumer<Terminal> work) {
    ByteArrayOutputStream said =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int from, int length) {
            count = count > MOST_BYTES ? 0 : count;
            super.write(bytes, from, Math.min(length, MOST_BYTES));
          }
        };
    work.accept(
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            said,
            environment,
            false));
    return said.toString(StandardCharsets.UTF_8)
        .replaceAll("(?m)^notchwork: (error: )?", "")
        .strip();
  }
}
