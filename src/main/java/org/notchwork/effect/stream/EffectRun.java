package org.notchwork.effect.stream;

import java.io.IOException;
import java.util.Arrays;
import org.notchwork.effect.Effect;
import org.notchwork.effect.Model;

/** Pulls a whole sound through an effect: takes out the latency, and lets it ring out if asked. */
public final class EffectRun implements Blocks {
  /** Where the sound comes from. */
  @FunctionalInterface
  public interface Source {
    /** Reads up to {@code frames} interleaved frames and says how many, or 0 or less at the end. */
    int read(double[] buffer, int frames) throws IOException;
  }

  /** Changes the effect's settings as the sound goes by. */
  @FunctionalInterface
  public interface Automation {
    /**
     * Acts before the effect takes a frame, and returns the later one before which it is next due.
     */
    long before(long frame);
  }

  /** The most frames that one {@link #next} gives. */
  public static final int BLOCK_FRAMES = 1024;

  public static final int MAX_TAIL_SECONDS = 60;

  /** A tail has ended once it stays quiet this long, which is longer than any delay. */
  private static final double QUIET_SECONDS = 0.125;

  /** Quiet is 100 dB below the peak. */
  public static final double QUIET_RATIO = 1e-5;

  /** Rounding can keep the integer model humming for ever, a few steps high. */
  private static final double LOFI_QUIET_LEVEL = 16.0 / 2048;

  private final Effect effect;
  private final Source source;
  private final Automation automation;
  private final boolean withTail;
  private final double[] input;
  private final double[] output;
  private boolean sourceEnded;
  private int framesToDrop;
  private int framesOwed;
  private long processed;
  private long automationDue;
  private long tailFrames;
  private long quietFrames;
  private double peak;

  /** Takes an effect that is freshly prepared or reset. */
  public EffectRun(Effect effect, Source source, boolean withTail) {
    this(effect, source, withTail, frame -> Long.MAX_VALUE);
  }

  public EffectRun(Effect effect, Source source, boolean withTail, Automation automation) {
    this.automation = automation;
    this.effect = effect;
    this.source = source;
    this.withTail = withTail;
    input = new double[BLOCK_FRAMES * effect.inputChannels()];
    output = new double[BLOCK_FRAMES * effect.outputChannels()];
    framesToDrop = effect.latency();
    framesOwed = effect.latency();
  }

  @Override
  public int next() throws IOException {
    int width = effect.outputChannels();
    for (int frames = processBlock(); frames > 0; frames = processBlock()) {
      int dropped = Math.min(framesToDrop, frames);
      framesToDrop -= dropped;
      if (dropped < frames) {
        System.arraycopy(output, dropped * width, output, 0, (frames - dropped) * width);
        return frames - dropped;
      }
    }
    return 0;
  }

  @Override
  public double[] block() {
    return output;
  }

  @Override
  public boolean tailWasCut() {
    return tailFrames >= MAX_TAIL_SECONDS * effect.sampleRate();
  }

  private int processBlock() throws IOException {
    if (!sourceEnded) {
      int frames = source.read(input, BLOCK_FRAMES);
      if (frames > 0) {
        process(frames);
        return frames;
      }
      sourceEnded = true;
      Arrays.fill(input, 0);
    }
    if (framesOwed > 0) {
      int frames = Math.min(framesOwed, BLOCK_FRAMES);
      framesOwed -= frames;
      process(frames);
      return frames;
    }
    return withTail ? ringOut() : 0;
  }

  private int ringOut() {
    if (tailWasCut() || quietFrames >= QUIET_SECONDS * effect.sampleRate()) {
      return 0;
    }
    double framesLeft = Math.ceil(MAX_TAIL_SECONDS * effect.sampleRate()) - tailFrames;
    int frames = (int) Math.min(BLOCK_FRAMES, framesLeft);
    double level = process(frames);
    double quiet = effect.settings().model() == Model.LOFI ? LOFI_QUIET_LEVEL : QUIET_RATIO * peak;
    quietFrames = level <= quiet ? quietFrames + frames : 0;
    tailFrames += frames;
    return frames;
  }

  /** Returns the block's own peak. */
  private double process(int frames) {
    for (int done = 0; done < frames; ) {
      automationDue = processed < automationDue ? automationDue : automation.before(processed);
      int count = (int) Math.min(frames - done, automationDue - processed);
      effect.process(
          input, done * effect.inputChannels(), output, done * effect.outputChannels(), count);
      done += count;
      processed += count;
    }
    double level = 0;
    for (int i = frames * effect.outputChannels() - 1; i >= 0; i--) {
      level = Math.max(level, Math.abs(output[i]));
    }
    peak = Math.max(peak, level);
    return level;
  }
}
