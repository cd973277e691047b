package org.notchwork.cli.resident;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * The way from a job to its launcher's standard error. A few plain lines go with the replies, and
 * the shell prints them itself. For anything else it must start a {@code cat}, which takes a tenth
 * of a short render's time.
 */
final class Messages extends OutputStream {
  /** A shell reads one byte at a time. */
  private static final int MOST_QUOTED_BYTES = 500;

  private final OutputStream reply;
  private final OutputStream text;
  private boolean streaming;

  Messages(OutputStream reply, OutputStream text) {
    this.reply = reply;
    this.text = text;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    if (!streaming && arePlainLines(bytes, offset, length)) {
      String lines = new String(bytes, offset, length - 1, StandardCharsets.US_ASCII);
      reply.write((">" + lines.replace("\n", "\n>") + "\n").getBytes(StandardCharsets.US_ASCII));
      return;
    }
    if (!streaming) {
      streaming = true;
      reply.write("stream\n".getBytes(StandardCharsets.US_ASCII));
    }
    text.write(bytes, offset, length);
  }

  /** Such as every shell's {@code read} leaves as they are. */
  private static boolean arePlainLines(byte[] bytes, int offset, int length) {
    boolean plain = length > 0 && length <= MOST_QUOTED_BYTES && bytes[offset + length - 1] == '\n';
    for (int i = offset; plain && i < offset + length; i++) {
      plain = (bytes[i] >= ' ' && bytes[i] <= '~') || bytes[i] == '\n' || bytes[i] == '\t';
    }
    return plain;
  }
}
