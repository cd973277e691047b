package org.notchwork.cli.knobs;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.effect.stream.Blocks;
import org.notchwork.effect.stream.EffectRun;

/** One run of an effect. It is made ahead of time, and then follows its rig's settings. */
abstract class Voice implements AutoCloseable {
  private EffectRun.@Nullable Source source;
  private int taken;
  private int ready;

  /** The effect's output, with {@link #input} as its input. */
  abstract Blocks blocks();

  abstract int channels();

  /** Takes up the settings as they are now, for a place in the take. */
  abstract void follow(double seconds);

  /** The exact gain of the first channel, in decibels; only for a rig that {@link Rig#isExact}. */
  double decibelsAt(double hertz) {
    return Double.NaN;
  }

  @Override
  public void close() {}

  /** What the user should know about the sound so far. */
  List<String> notices() {
    return List.of();
  }

  final void start(EffectRun.Source sound) {
    source = sound;
  }

  final int input(double[] buffer, int frames) throws IOException {
    return Objects.requireNonNull(source).read(buffer, frames);
  }

  /** Fills a buffer with the first two channels, or twice with the only one. */
  final void render(double[] stereo, double seconds) throws IOException {
    follow(seconds);
    double[] block = blocks().block();
    int width = channels();
    for (int i = 0; i < stereo.length; i += 2) {
      if (taken == ready) {
        ready = blocks().next();
        taken = 0;
      }
      int at = taken < ready ? width * taken++ : -1;
      stereo[i] = at < 0 ? 0 : finite(block[at]);
      stereo[i + 1] = at < 0 ? 0 : finite(block[at + Math.min(1, width - 1)]);
    }
  }

  private static double finite(double sample) {
    return Double.isFinite(sample) ? sample : 0;
  }
}
