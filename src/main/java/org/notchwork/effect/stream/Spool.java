package org.notchwork.effect.stream;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A sound that waits in a temporary file, which has no name, until its peak is known. */
final class Spool implements Closeable {
  private final FileChannel file;
  private final double[] block;
  private final int channels;
  private final ByteBuffer bytes;
  private long readPosition;

  /** The sound comes and goes through {@code block}. */
  Spool(double[] block, int channels) throws IOException {
    this.block = block;
    this.channels = channels;
    bytes = ByteBuffer.allocateDirect(block.length * Double.BYTES).order(ByteOrder.nativeOrder());
    file =
        FileChannel.open(
            Files.createTempFile("notchwork-spool", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Adds the block's first frames. */
  void write(int frames) throws IOException {
    bytes
        .clear()
        .limit(frames * channels * Double.BYTES)
        .asDoubleBuffer()
        .put(block, 0, frames * channels);
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }

  /** Reads back the next block, and returns its frames: 0 at the end. */
  int read() throws IOException {
    bytes.clear();
    for (int got = 0; got >= 0 && bytes.hasRemaining(); ) {
      got = file.read(bytes, readPosition + bytes.position());
    }
    readPosition += bytes.position();
    int count = bytes.position() / Double.BYTES;
    bytes.flip().asDoubleBuffer().get(block, 0, count);
    return count / channels;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
