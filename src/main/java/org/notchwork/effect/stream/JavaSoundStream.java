package org.notchwork.effect.stream;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.notchwork.effect.Effect;

/** The bytes of a javax.sound stream with an effect on it. */
public final class JavaSoundStream extends InputStream {
  private final AudioInputStream source;
  private final JavaSoundSamples samples;
  private final int outputChannels;
  private final EffectRun run;
  private final byte[] sourceBytes;
  private final byte[] ready;
  private int next;
  private int end;

  private JavaSoundStream(Effect effect, AudioInputStream source, JavaSoundSamples samples) {
    this.source = source;
    this.samples = samples;
    outputChannels = effect.outputChannels();
    sourceBytes = new byte[EffectRun.BLOCK_FRAMES * effect.inputChannels() * samples.width];
    ready = new byte[EffectRun.BLOCK_FRAMES * outputChannels * samples.width];
    run = new EffectRun(effect, this::readSource, false);
  }

  /** Implements {@link Effect#wrap}. */
  public static AudioInputStream wrap(Effect effect, AudioInputStream source) {
    Encoding encoding = source.getFormat().getEncoding();
    boolean companded = encoding.equals(Encoding.ULAW) || encoding.equals(Encoding.ALAW);
    AudioInputStream linear =
        companded ? AudioSystem.getAudioInputStream(Encoding.PCM_SIGNED, source) : source;
    AudioFormat format = linear.getFormat();
    JavaSoundSamples samples = new JavaSoundSamples(format);
    effect.prepare(format.getSampleRate(), format.getChannels());
    AudioFormat result =
        new AudioFormat(
            format.getEncoding(),
            format.getSampleRate(),
            format.getSampleSizeInBits(),
            effect.outputChannels(),
            effect.outputChannels() * samples.width,
            format.getSampleRate(),
            format.isBigEndian());
    return new AudioInputStream(
        new JavaSoundStream(effect, linear, samples), result, linear.getFrameLength());
  }

  @Override
  public int read() throws IOException {
    return fill() ? ready[next++] & 0xff : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    if (length == 0) {
      return 0;
    }
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(ready, next, buffer, offset, count);
    next += count;
    return count;
  }

  @Override
  public int available() {
    return end - next;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private boolean fill() throws IOException {
    if (next == end) {
      int count = run.next() * outputChannels;
      for (int i = 0; i < count; i++) {
        samples.encode(run.block()[i], ready, i * samples.width);
      }
      next = 0;
      end = count * samples.width;
    }
    return next < end;
  }

  private int readSource(double[] buffer, int frames) throws IOException {
    int frameSize = source.getFormat().getFrameSize();
    int bytes;
    do {
      // A source that has only part of a frame so far returns 0, which is not the end.
      bytes = source.read(sourceBytes, 0, frames * frameSize);
    } while (bytes == 0);
    for (int i = 0; i < bytes / samples.width; i++) {
      buffer[i] = samples.decode(sourceBytes, i * samples.width);
    }
    return bytes / frameSize;
  }
}
