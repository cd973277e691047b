package org.notchwork.render.device;

import java.io.Closeable;
import java.io.IOException;
import javax.sound.sampled.TargetDataLine;

/** Records from a sound card, from the first {@link #read} on. */
public final class Microphone implements Closeable {
  private final TargetDataLine line;
  private final int channels;
  private final int width;
  private final byte[] bytes;
  private final Deadline deadline;
  private boolean started;

  /** Throws an IOException that says why, if the card that is named cannot record this. */
  public Microphone(String name, double sampleRate, int channels, Buffering buffering)
      throws IOException {
    // Twice the output's queue, so that a step is lost here only if it was too late to be heard.
    this(
        (TargetDataLine) SoundCards.INPUTS.open(name, sampleRate, channels, 2 * buffering.queue()),
        buffering.step());
  }

  Microphone(TargetDataLine line, int step) {
    this.line = line;
    channels = line.getFormat().getChannels();
    deadline = new Deadline(line);
    width = line.getFormat().getSampleSizeInBits() / Byte.SIZE;
    bytes = new byte[step * channels * width];
  }

  /** Waits for some frames, or for a step if that is fewer, and says how many. Full scale is ±1. */
  public int read(double[] samples, int mostFrames) throws IOException {
    // Some drivers keep all that came since the line was opened, or that is late, which would delay
    // the rest for good.
    if (deadline.beginTransfer() || !started) {
      line.start();
      line.flush();
      started = true;
    }
    int count = (int) Math.min(bytes.length, (long) mostFrames * channels * width);
    if (line.read(bytes, 0, count) < count) {
      throw new IOException("the audio device has stopped recording");
    }
    deadline.endTransfer(count / width / channels);
    for (int i = 0; i < count / width; i++) {
      int value = 0;
      for (int part = 0; part < width; part++) {
        value = value >>> Byte.SIZE | bytes[i * width + part] << 3 * Byte.SIZE;
      }
      samples[i] = value * 0x1p-31;
    }
    return count / width / channels;
  }

  /** From any thread: how often the card's queue has overflowed. */
  public int dropOuts() {
    return deadline.missed();
  }

  @Override
  public void close() {
    line.close();
  }
}
