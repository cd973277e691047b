package org.notchwork.render.device;

import java.io.IOException;
import java.util.Arrays;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.SourceDataLine;

/**
 * Plays on a sound card. The sound follows a queue's worth of silence, so that its first steps too
 * may be late.
 */
final class CardSpeaker implements Speaker {
  private final SourceDataLine line;
  private final int channels;
  private final int width;
  private final byte[] bytes;
  private final Deadline deadline;
  private boolean started;

  CardSpeaker(DataLine opened, int step) {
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
  }

  @Override
  public void drain() {
    line.drain();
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
