package org.notchwork.render.effect;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.effect.stream.Blocks;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.unit.Cancellation;

/** Pulls one sound through a patch, with no latency, and lets it ring out if asked. */
public final class PatchStream implements Blocks, AutoCloseable {
  /** A tail has ended once it stays quiet this long. An echo may come back after seconds. */
  private static final double QUIET_SECONDS = 5;

  private final PatchVoices voices;
  private final EffectRun.Source source;
  private final boolean withTail;
  private final int blockFrames;
  private final double[] taken;
  private final double[] input;
  private final double[] output;

  /** Blocks of the tail, which are given out only if a loud one follows them. */
  private final Deque<double[]> quiet = new ArrayDeque<>();

  private int owed;
  private boolean sourceEnded;
  private long tailFrames;
  private double peak;
  private volatile boolean cancelled;
  private volatile boolean closed;

  PatchStream(PatchVoices voices, EffectRun.Source source, boolean withTail, int frames) {
    this.voices = voices;
    this.source = source;
    this.withTail = withTail;
    int ksmps = voices.setup().ksmps();
    blockFrames = Math.max(1, frames / ksmps) * ksmps;
    taken = new double[blockFrames * voices.inputChannels()];
    input = new double[taken.length];
    output = new double[blockFrames * voices.outputChannels()];
  }

  public int channels() {
    return voices.outputChannels();
  }

  @Override
  public int next() throws IOException {
    try {
      int frames = sourceEnded ? 0 : fill();
      if (frames == 0) {
        return withTail ? ringOut() : 0;
      }
      frames = withTail ? blockFrames : frames;
      perform(frames);
      return frames;
    } catch (Cancellation e) {
      return 0;
    }
  }

  private int fill() throws IOException {
    int width = voices.inputChannels();
    int frames = 0;
    while (frames < blockFrames && !sourceEnded) {
      int count = Math.max(0, source.read(taken, blockFrames - frames));
      System.arraycopy(taken, 0, input, frames * width, count * width);
      frames += count;
      sourceEnded = count == 0;
    }
    Arrays.fill(input, frames * width, input.length, 0);
    return frames;
  }

  /** Returns the block's own peak. */
  private double perform(int frames) {
    voices.perform(input, output, frames);
    double level = 0;
    for (int i = frames * channels() - 1; i >= 0; i--) {
      level = Math.abs(output[i]) > level ? Math.abs(output[i]) : level;
    }
    peak = Math.max(peak, level);
    return level;
  }

  private int ringOut() {
    Arrays.fill(input, 0);
    double rate = voices.setup().sampleRate();
    while (owed == 0 && !isOutOfTime() && quiet.size() < QUIET_SECONDS * rate / blockFrames) {
      boolean isLoud = perform(blockFrames) > EffectRun.QUIET_RATIO * peak;
      tailFrames += blockFrames;
      quiet.add(output.clone());
      owed = isLoud ? quiet.size() : 0;
    }
    if (owed == 0) {
      return 0;
    }
    owed--;
    System.arraycopy(quiet.remove(), 0, output, 0, output.length);
    return blockFrames;
  }

  private boolean isOutOfTime() {
    return tailFrames >= EffectRun.MAX_TAIL_SECONDS * voices.setup().sampleRate();
  }

  @Override
  public double[] block() {
    return output;
  }

  @Override
  public boolean tailWasCut() {
    return isOutOfTime() && quiet.size() * blockFrames < voices.setup().sampleRate();
  }

  /** The notes and events that have failed. */
  public int errors() {
    return voices.runs().stream().mapToInt(run -> run.performance().errors()).sum();
  }

  /** What the user should know about the result. */
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    List<@Nullable String> each = new ArrayList<>();
    voices.runs().forEach(run -> each.add(run.notice()));
    if (!each.contains(null)) {
      notices.add(Objects.requireNonNull(each.get(0)));
    }
    if (voices.endedEarly()) {
      notices.add("the patch ended its performance, and is silent from there on");
    }
    return cancelled ? List.of() : notices;
  }

  void cancel() {
    cancelled = true;
    voices.runs().forEach(run -> run.performance().cancel());
  }

  boolean isClosed() {
    return closed;
  }

  @Override
  public void close() {
    closed = true;
    voices.close();
  }
}
