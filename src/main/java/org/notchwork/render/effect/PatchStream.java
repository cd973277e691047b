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
import org.notchwork.render.Run;
import org.notchwork.render.frontend.Setting;
import org.notchwork.unit.Cancellation;

/** Pulls one sound through a patch: takes out its latency, and lets it ring out if asked. */
public final class PatchStream implements Blocks, AutoCloseable {
  /** A tail has ended once it stays quiet this long. An echo may come back after seconds. */
  private static final double QUIET_SECONDS = 5;

  private final PatchVoices voices;
  private final StandIn standIn;
  private final DryMix dryMix;
  private final EffectRun.Source source;
  private final boolean withTail;
  private final int blockFrames;
  private final double[] taken;
  private final double[] input;
  private final double[] output;

  /** Blocks of the tail, which are given out only if a loud one follows them. */
  private final Deque<double[]> quiet = new ArrayDeque<>();

  private int owed;
  private int framesToDrop;
  private int silenceToFeed;
  private boolean sourceEnded;
  private long tailFrames;
  private double peak;
  private volatile boolean cancelled;
  private volatile boolean closed;

  PatchStream(
      PatchVoices voices,
      StandIn standIn,
      EffectRun.Source source,
      boolean withTail,
      int frames,
      double mix,
      int latency) {
    this.standIn = standIn;
    this.voices = voices;
    this.source = source;
    this.withTail = withTail;
    int ksmps = voices.setup().ksmps();
    blockFrames = Math.max(1, frames / ksmps) * ksmps;
    taken = new double[blockFrames * voices.inputChannels()];
    input = new double[taken.length];
    output = new double[blockFrames * voices.outputChannels()];
    dryMix = new DryMix(voices, mix, latency, blockFrames);
    framesToDrop = latency;
    silenceToFeed = latency;
  }

  public int channels() {
    return voices.outputChannels();
  }

  @Override
  public int next() throws IOException {
    try {
      for (int frames = fill(); frames > 0; frames = fill()) {
        frames = withTail ? blockFrames : frames;
        perform(frames);
        int dropped = Math.min(framesToDrop, frames);
        framesToDrop -= dropped;
        if (dropped < frames) {
          System.arraycopy(
              output, dropped * channels(), output, 0, (frames - dropped) * channels());
          return frames - dropped;
        }
      }
      return withTail ? ringOut() : 0;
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
    int silence = Math.min(silenceToFeed, blockFrames - frames);
    silenceToFeed -= silence;
    return frames + silence;
  }

  /** Returns the block's own peak. */
  private double perform(int frames) {
    voices.perform(input, output, frames);
    dryMix.blend(input, output, frames);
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

  /** Does now what the first block would have to, which may take long. */
  public void runHeader() {
    voices.runs().forEach(run -> run.performance().between(() -> true));
  }

  /** Between blocks: see {@link Run#follow}. */
  public void follow(List<Setting> settings) {
    voices.runs().forEach(run -> run.follow(settings));
  }

  /** The notes and events that have failed. */
  public int errors() {
    return voices.runs().stream().mapToInt(run -> run.performance().errors()).sum();
  }

  /** What the user should know about the result. */
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    List<String> missing = standIn.names();
    List<@Nullable String> each = new ArrayList<>();
    voices.runs().forEach(run -> each.add(run.notice(!missing.isEmpty())));
    boolean isAmiss = !each.contains(null);
    if (!missing.isEmpty()) {
      notices.add(
          "the input stands in for '"
              + String.join("' and '", missing)
              + "', which the patch plays and which cannot be found");
    } else if (!voices.readsInput() && !(isAmiss && standIn.mayYetBeAsked())) {
      notices.add("the patch never reads its audio input, so the input only decides the length");
    }
    if (isAmiss) {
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
    standIn.close();
  }
}
