package org.notchwork.cli.knobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.SoundOutput;
import org.notchwork.audio.file.Target;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.toolkit.spectrum.Fourier;

/**
 * A response for the plot: decibels at equal ratios from 20 Hz to 20 kHz, and NaN above half the
 * sample rate. One that no voice knows is measured: a second voice is fed a row of clicks, and each
 * answer is transformed. A take would not do, since it says nothing between its partials.
 */
final class Curve {
  static final int POINTS = 600;
  private static final double LOW_HZ = 20;
  private static final double HIGH_HZ = 20_000;
  private static final double FLOOR_DB = -120;
  private static final double CLICK = 0.5;
  private static final int FILE_SAMPLES = 1 << 21;

  /** Zeros after the answer give the low frequencies more points. */
  private static final int PADDING = 4;

  final float[] decibels = new float[POINTS];

  private final double sampleRate;
  private final int period;

  /** Where in its period the click is, since a delay can answer before it is asked. */
  private final int clickAt;

  private final Fourier fourier;
  private final double[] real;
  private final double[] imaginary;
  private int heard;

  Curve(double sampleRate) {
    this.sampleRate = sampleRate;
    period = Math.max(Player.BLOCK_FRAMES, Integer.highestOneBit((int) (sampleRate / 16)));
    clickAt = period / 8;
    fourier = Fourier.of(PADDING * period);
    real = new double[PADDING * period];
    imaginary = new double[real.length];
  }

  void trace(DoubleUnaryOperator decibelsAt) {
    for (int i = 0; i < POINTS; i++) {
      double hertz = LOW_HZ * Math.pow(HIGH_HZ / LOW_HZ, i / (POINTS - 1.0));
      decibels[i] =
          hertz < sampleRate / 2
              ? (float) Math.max(FLOOR_DB, decibelsAt.applyAsDouble(hertz))
              : Float.NaN;
    }
  }

  /** Starts to measure anew, and returns what to feed the voice. */
  EffectRun.Source clicks(int channels) {
    heard = 0;
    long[] next = {0};
    return (buffer, frames) -> {
      int count = Math.min(frames, Player.BLOCK_FRAMES);
      for (int i = 0; i < count; i++) {
        Arrays.fill(
            buffer, i * channels, (i + 1) * channels, next[0]++ % period == clickAt ? CLICK : 0);
      }
      return count;
    };
  }

  void writeClicks(Path file, int channels) throws IOException {
    EffectRun.Source clicks = clicks(channels);
    double[] block = new double[Player.BLOCK_FRAMES * channels];
    SoundFormat format =
        new SoundFormat(Container.WAV, SampleFormat.INT16, (int) sampleRate, channels);
    try (SoundOutput writer = SoundOutput.create(file, new Target(format))) {
      for (int left = Math.max(period, FILE_SAMPLES / channels / period * period);
          left > 0;
          left -= Player.BLOCK_FRAMES) {
        writer.write(block, clicks.read(block, Player.BLOCK_FRAMES));
      }
      writer.commit();
    }
  }

  /** Takes a block of the voice's answer, of which {@code mix} is heard and the rest is dry. */
  void hear(double[] stereo, double mix) {
    for (int i = 0; i < stereo.length; i += 2) {
      real[heard++] = mix * stereo[i] / CLICK;
    }
    if (heard == period) {
      heard = 0;
      real[clickAt] += 1 - mix;
      Arrays.fill(real, period, real.length, 0);
      Arrays.fill(imaginary, 0);
      fourier.forward(real, imaginary);
      trace(this::measuredAt);
    }
  }

  private double measuredAt(double hertz) {
    double place = hertz / sampleRate * real.length;
    int bin = (int) place;
    double below = Math.hypot(real[bin], imaginary[bin]);
    double above = Math.hypot(real[bin + 1], imaginary[bin + 1]);
    return 20 * Math.log10(below + (place - bin) * (above - below));
  }
}
