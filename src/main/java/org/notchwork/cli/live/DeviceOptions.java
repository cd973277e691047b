package org.notchwork.cli.live;

import java.io.IOException;
import java.util.Random;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.render.device.Buffering;
import org.notchwork.render.device.Microphone;
import picocli.CommandLine.Option;

/** The options of {@code apply} for a sound card at either end, and for how much input to take. */
public final class DeviceOptions {

  private static final int WARM_UP_STEPS = 1000;

  @Option(
      names = "-b",
      paramLabel = "FRAMES",
      description = "Live: what is computed at a time (default: 256).")
  private int step;

  @Option(
      names = "-B",
      paramLabel = "FRAMES",
      description = "Live: what the sound card holds (default: 2048 with adc).")
  private int queue;

  @Option(names = "-r", paramLabel = "HZ", description = "The sample rate of adc (default: 48000).")
  private int sampleRate = 48000;

  @Option(names = "--nchnls", paramLabel = "N", description = "The channels of adc (default: 2).")
  private int channels = 2;

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      description = "How much of the input to take (default: all of a file, or adc until Ctrl-C).")
  private double seconds = Double.POSITIVE_INFINITY;

  public Buffering buffering(boolean played) {
    return Buffering.of(step, queue, played);
  }

  public void requireDuration() {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("--duration must be above 0");
    }
  }

  /** The most frames to take of an input at this rate. */
  public long mostFrames(double rate) {
    return Math.round(seconds * rate);
  }

  /** What is asked of the input device. */
  public SoundFormat format() {
    if (sampleRate < 1 || channels < 1 || channels > SoundFormat.MAX_CHANNELS || !(seconds > 0)) {
      throw new IllegalArgumentException(
          "-r and --duration must be above 0, and --nchnls from 1 to " + SoundFormat.MAX_CHANNELS);
    }
    return new SoundFormat(Container.WAV, SampleFormat.INT24, sampleRate, channels);
  }

  /** A little noise, in steps like the device's, to warm an effect up with. */
  public EffectRun.Source rehearsal() {
    Random random = new Random(1);
    int[] stepsLeft = {WARM_UP_STEPS};
    return (buffer, most) -> {
      int frames = stepsLeft[0]-- > 0 ? Math.min(most, buffering(true).step()) : 0;
      for (int i = 0; i < frames * channels; i++) {
        buffer[i] = 0.2 * (random.nextDouble() - 0.5);
      }
      return frames;
    };
  }

  public Recording record(String name) throws IOException {
    return new Recording(
        new Microphone(name, format().sampleRate(), channels, buffering(true)),
        mostFrames(sampleRate),
        buffering(true).step(),
        channels);
  }
}
