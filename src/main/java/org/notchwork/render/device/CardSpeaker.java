package org.notchwork.render.device;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.SourceDataLine;

/**
 * Plays on a sound card. The sound follows a queue's worth of silence, so that its first steps too
 * may be late.
 */
final class CardSpeaker implements Speaker {
  /** Java Sound gives up on a card that has stood still for half a second, and does not say so. */
  private static final long SURELY_DRAINED_NANOS = 400_000_000;

  private static final long NANOS_BETWEEN_LOOKS = 10_000_000;
  private static final long PATIENCE_NANOS = 10_000_000_000L;

  private final SourceDataLine line;
  private final int channels;
  private final int width;
  private final byte[] bytes;
  private final Deadline deadline;
  private final long patience;
  private long framesSent;
  private boolean started;

  CardSpeaker(DataLine opened, int step) {
    this(opened, step, PATIENCE_NANOS);
  }

  CardSpeaker(DataLine opened, int step, long patience) {
    this.patience = patience;
    line = (SourceDataLine) opened;
    deadline = new Deadline(line);
    channels = line.getFormat().getChannels();
    width = line.getFormat().getSampleSizeInBits() / Byte.SIZE;
    bytes = new byte[step * channels * width];
  }

  @Override
  public void write(double[] samples, int frames) throws IOException {
    if (!started) {
      started = true;
      line.start();
      writeSilence();
    }
    deadline.beginTransfer();
    double fullScale = 1 << width * Byte.SIZE - 1;
    int filled = 0;
    for (int i = 0; i < frames * channels; i++) {
      int value =
          (int) Math.max(-fullScale, Math.min(fullScale - 1, Math.rint(samples[i] * fullScale)));
      for (int part = 0; part < width; part++) {
        bytes[filled++] = (byte) (value >> part * Byte.SIZE);
      }
      if (filled == bytes.length) {
        send(filled);
        filled = 0;
      }
    }
    send(filled);
    deadline.endTransfer(frames);
  }

  private void writeSilence() throws IOException {
    Arrays.fill(bytes, (byte) 0);
    for (int left = line.getBufferSize() - bytes.length; left > 0; left -= bytes.length) {
      send(Math.min(left, bytes.length));
    }
  }

  private void send(int count) throws IOException {
    if (line.write(bytes, 0, count) < count) {
      throw new IOException("the audio device has stopped playing");
    }
    framesSent += count / width / channels;
  }

  @Override
  public void drain() throws IOException {
    long end = framesSent;
    long heard = -1;
    long lastMoved = 0;
    // The position cannot say when all is heard: it may be a queue ahead until the card has
    // started.
    for (boolean waits = true; !(waits && drainsAtOnce()); waits = sendSilentFrame()) {
      long position = line.getLongFramePosition();
      if (position > heard) {
        heard = position;
        lastMoved = System.nanoTime();
      } else if (System.nanoTime() - lastMoved > patience) {
        long milliseconds =
            (long) Math.ceil(1000.0 * Math.max(1, end - heard) / line.getFormat().getFrameRate());
        throw new IOException(
            "the audio device has stopped, and at least the last "
                + milliseconds
                + " ms were not played");
      }
    }
  }

  private boolean drainsAtOnce() {
    long begun = System.nanoTime();
    line.drain();
    return System.nanoTime() - begun < SURELY_DRAINED_NANOS;
  }

  /** A line waits again only after a write. Says whether there was room for one. */
  private boolean sendSilentFrame() throws IOException {
    if (line.available() < channels * width) {
      LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
      return false;
    }
    Arrays.fill(bytes, (byte) 0);
    send(channels * width);
    return true;
  }

  @Override
  public int dropOuts() {
    return deadline.missed();
  }

  @Override
  public void close() {
    line.close();
  }
}
