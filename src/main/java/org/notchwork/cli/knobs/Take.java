package org.notchwork.cli.knobs;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.audio.file.Transfer;
import org.notchwork.effect.stream.EffectRun;

/**
 * A sound file that loops. Only the latest frames are in memory, where each reader has its place,
 * since an effect with latency reads ahead of the others. Frames count on from pass to pass.
 */
final class Take implements Closeable {
  private static final int KEPT_SAMPLES = 1 << 20;
  private static final int READ_FRAMES = 1024;

  /** The step from the last sample to the first is spread over about this long. */
  private static final double SEAM_SECONDS = 0.002;

  final Path file;
  final SoundFormat format;

  private final long mostFrames;
  private final int channels;
  private final int keptFrames;
  private final double[] kept;
  private final double[] block;
  private final double[] seam;
  private SoundInput input;
  private Transfer transfer;
  private long framesRead;
  private long passStart;
  private volatile long length;

  /** Only the first seconds are used, which may be infinite. */
  Take(Path file, double seconds) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(file + ": a take must be a sound file, to be played again and again");
    }
    this.file = file;
    input = SoundInput.open(file, false);
    format = input.format();
    channels = format.channels();
    mostFrames = Math.round(seconds * format.sampleRate());
    length =
        input.frames().isEmpty()
            ? Long.MAX_VALUE
            : Math.min(mostFrames, input.frames().getAsLong());
    keptFrames = Math.max(4 * READ_FRAMES, KEPT_SAMPLES / channels);
    kept = new double[keptFrames * channels];
    block = new double[READ_FRAMES * channels];
    seam = new double[channels];
    transfer = new Transfer(input);
    try {
      readMore();
    } catch (IOException e) {
      input.close();
      throw e;
    }
  }

  /** Of one pass, once that is known. */
  OptionalLong frames() {
    return length == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(length);
  }

  long passAt(long frame) {
    return frame / length;
  }

  double secondsAt(long frame) {
    return (double) (frame % length) / format.sampleRate();
  }

  /** A reader that never comes to an end. */
  EffectRun.Source from(long first) {
    long[] next = {first};
    return (buffer, frames) -> {
      int count = Math.min(frames, Player.BLOCK_FRAMES);
      copy(next[0], buffer, count);
      next[0] += count;
      return count;
    };
  }

  synchronized void copy(long first, double[] buffer, int frames) throws IOException {
    while (framesRead < first + frames) {
      readMore();
    }
    for (int i = 0; i < frames; i++) {
      System.arraycopy(kept, indexOf(first + i), buffer, i * channels, channels);
    }
  }

  private int indexOf(long frame) {
    return Math.floorMod(frame, keptFrames) * channels;
  }

  private void readMore() throws IOException {
    long done = framesRead - passStart;
    int frames =
        done < mostFrames
            ? transfer.read(block, (int) Math.min(READ_FRAMES, mostFrames - done))
            : 0;
    if (frames <= 0 && done == 0) {
      throw new IOException(file + ": it holds no sound to play");
    } else if (frames <= 0) {
      length = done;
      rewind();
    }
    double fading = 1 - 1 / (SEAM_SECONDS * format.sampleRate());
    for (int i = 0; i < frames; i++, framesRead++) {
      for (int channel = 0; channel < channels; channel++) {
        double sample =
            Double.isFinite(block[i * channels + channel]) ? block[i * channels + channel] : 0;
        double step =
            framesRead == passStart
                ? kept[indexOf(framesRead - 1) + channel] - sample
                : seam[channel] * fading;
        seam[channel] = Math.abs(step) < 1e-12 ? 0 : step;
        kept[indexOf(framesRead) + channel] = sample + seam[channel];
      }
    }
  }

  private void rewind() throws IOException {
    SoundInput again = SoundInput.open(file, false);
    if (!again.format().equals(format)) {
      again.close();
      throw new IOException(file + ": its format has changed; start knobs again");
    }
    input.close();
    input = again;
    transfer = new Transfer(again);
    passStart = framesRead;
  }

  @Override
  public synchronized void close() throws IOException {
    input.close();
  }
}
