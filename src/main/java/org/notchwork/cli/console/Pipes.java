package org.notchwork.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Tells a reader that has gone from other failures to write. */
final class Pipes {
  private Pipes() {}

  /**
   * Java gives only the system's words, in the user's language, so it breaks a pipe to learn them.
   */
  static boolean wasClosed(IOException failure) {
    String words = brokenPipeMessage();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (words.equals(cause.getMessage())) {
        return true;
      }
    }
    return false;
  }

  private static String brokenPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "Broken pipe";
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
