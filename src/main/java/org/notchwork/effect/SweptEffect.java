package org.notchwork.effect;

import static org.notchwork.effect.scale.Numbers.plain;

import java.util.Objects;
import javax.sound.sampled.AudioInputStream;
import org.notchwork.effect.model.SignalPath;
import org.notchwork.effect.stream.JavaSoundStream;

/**
 * An effect's face to its callers: it checks arguments and passes values between threads. It lies
 * here because a sealed interface's implementation shares its package.
 */
final class SweptEffect implements Effect {
  private static final double MIN_SAMPLE_RATE = 1000;
  private static final double MAX_SAMPLE_RATE = 3_072_000;
  private static final int MAX_CHANNELS = 256;

  private volatile EffectSettings settings;
  private volatile boolean bypassed;
  private volatile double sweepPosition;
  private volatile SignalPath path;

  SweptEffect(EffectSettings settings, double sampleRate, int inputChannels) {
    this.settings = Objects.requireNonNull(settings, "settings");
    path = checkedPath(settings, sampleRate, inputChannels);
    sweepPosition = path.sweepPosition();
  }

  @Override
  public void prepare(double sampleRate, int inputChannels) {
    path = checkedPath(settings, sampleRate, inputChannels);
    sweepPosition = path.sweepPosition();
  }

  @Override
  public void reset() {
    path.reset(settings, bypassed);
    sweepPosition = path.sweepPosition();
  }

  @Override
  public void process(
      double[] input, int inputOffset, double[] output, int outputOffset, int frames) {
    SignalPath signal = path;
    checkRanges(input.length, inputOffset, output.length, outputOffset, frames, input == output);
    signal.aimAt(settings, bypassed);
    double[] frame = signal.frame;
    for (int n = 0; n < frames; n++) {
      for (int channel = 0; channel < signal.inputChannels; channel++) {
        frame[channel] = input[inputOffset++];
      }
      signal.processFrame();
      for (double sample : frame) {
        output[outputOffset++] = sample;
      }
    }
    sweepPosition = signal.sweepPosition();
  }

  @Override
  public void process(
      float[] input, int inputOffset, float[] output, int outputOffset, int frames) {
    SignalPath signal = path;
    checkRanges(input.length, inputOffset, output.length, outputOffset, frames, input == output);
    signal.aimAt(settings, bypassed);
    double[] frame = signal.frame;
    for (int n = 0; n < frames; n++) {
      for (int channel = 0; channel < signal.inputChannels; channel++) {
        frame[channel] = input[inputOffset++];
      }
      signal.processFrame();
      for (double sample : frame) {
        output[outputOffset++] = (float) sample;
      }
    }
    sweepPosition = signal.sweepPosition();
  }

  @Override
  public AudioInputStream wrap(AudioInputStream source) {
    return JavaSoundStream.wrap(this, source);
  }

  @Override
  public void update(EffectSettings next) {
    if (next.model() != settings.model()) {
      throw new IllegalArgumentException(
          "a "
              + settings.model().id()
              + " effect cannot take settings for "
              + next.model().id()
              + "; make a new effect");
    }
    path.requireRoomFor(next);
    settings = next;
  }

  @Override
  public void ramp(EffectSettings next, int frames) {
    if (frames < 1) {
      throw new IllegalArgumentException("a ramp takes at least 1 frame, not " + frames);
    }
    path.aimAt(settings, bypassed);
    update(next);
    path.rampTo(next, frames);
  }

  @Override
  public EffectSettings settings() {
    return settings;
  }

  @Override
  public void setBypassed(boolean bypassed) {
    this.bypassed = bypassed;
  }

  @Override
  public boolean isBypassed() {
    return bypassed;
  }

  @Override
  public double sampleRate() {
    return path.sampleRate();
  }

  @Override
  public int inputChannels() {
    return path.inputChannels;
  }

  @Override
  public int outputChannels() {
    return path.frame.length;
  }

  @Override
  public int latency() {
    return path.latency();
  }

  @Override
  public double sweepPosition() {
    return sweepPosition;
  }

  @Override
  public Response response(double frequencyHz, double position) {
    SignalPath signal = path;
    double nyquist = signal.sampleRate() / 2;
    if (!(frequencyHz >= 0 && frequencyHz <= nyquist)) {
      throw new IllegalArgumentException(
          "frequency must be from 0 to " + plain(nyquist) + " Hz, not " + plain(frequencyHz));
    }
    if (!Double.isFinite(position)) {
      throw new IllegalArgumentException("sweep position must be finite, not " + position);
    }
    return signal.response(settings, position, Math.PI * frequencyHz / nyquist);
  }

  private static SignalPath checkedPath(EffectSettings settings, double sampleRate, int channels) {
    if (!(sampleRate >= MIN_SAMPLE_RATE && sampleRate <= MAX_SAMPLE_RATE)) {
      throw new IllegalArgumentException(
          "an effect's sample rate must be from "
              + plain(MIN_SAMPLE_RATE)
              + " to "
              + plain(MAX_SAMPLE_RATE)
              + " Hz, not "
              + plain(sampleRate));
    }
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw new IllegalArgumentException(
          "an effect takes from 1 to " + MAX_CHANNELS + " channels, not " + channels);
    }
    return new SignalPath(settings, sampleRate, channels);
  }

  /** As Objects.checkFromIndexSize for longs, which Android 13 lacks. */
  private static void checkRange(int offset, long size, int length) {
    if (offset < 0 || size < 0 || offset + size > length) {
      throw new IndexOutOfBoundsException(
          size + " samples from index " + offset + " do not fit a buffer of " + length);
    }
  }

  private void checkRanges(
      int inputLength,
      int inputOffset,
      int outputLength,
      int outputOffset,
      int frames,
      boolean sameBuffer) {
    long read = (long) frames * inputChannels();
    long written = (long) frames * outputChannels();
    checkRange(inputOffset, read, inputLength);
    checkRange(outputOffset, written, outputLength);
    boolean overtakes = outputOffset + written > inputOffset + read;
    if (sameBuffer && overtakes && outputOffset < inputOffset + read) {
      throw new IllegalArgumentException(
          "the output would overwrite input that is still to be read; use a second buffer");
    }
  }
}
