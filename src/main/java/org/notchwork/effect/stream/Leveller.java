package org.notchwork.effect.stream;

import java.io.IOException;

/** Sets the level of a sound on its way from an effect to a file, and measures the result. */
public final class Leveller {
  /**
   * What is done to the level, in this order.
   *
   * @param peak to normalise to, or 0 for no normalising
   * @param gain a factor
   * @param guard whether to lower the level as far as is needed for nothing to clip
   */
  public record Plan(double peak, double gain, boolean guard) {}

  /** Where the sound goes. */
  @FunctionalInterface
  public interface Sink {
    void write(double[] samples, int frames) throws IOException;
  }

  private final Plan plan;
  private final int channels;
  private final double top;
  private final double bottom;
  private double guardGain = 1;
  private long frames;
  private long overs;
  private double peak;

  /** The guard keeps samples from {@code -bottom} to {@code top}. */
  public Leveller(Plan plan, int channels, double bottom, double top) {
    this.plan = plan;
    this.channels = channels;
    this.bottom = bottom;
    this.top = top;
  }

  /** Passes the whole sound on. To normalise or guard it, it first waits in a temporary file. */
  public void pass(Blocks run, Sink sink) throws IOException {
    double[] block = run.block();
    if (plan.peak() == 0 && !plan.guard()) {
      for (int count = run.next(); count > 0; count = run.next()) {
        write(block, count, plan.gain(), sink);
      }
      return;
    }
    try (Spool spool = new Spool(block, channels)) {
      double highest = 0;
      double deepest = 0;
      for (int count = run.next(); count > 0; count = run.next()) {
        for (int i = 0; i < count * channels; i++) {
          double finite = Double.isFinite(block[i]) ? block[i] : 0;
          highest = finite > highest ? finite : highest;
          deepest = -finite > deepest ? -finite : deepest;
        }
        spool.write(count);
      }
      double gain = gainFor(highest, deepest);
      for (int count = spool.read(); count > 0; count = spool.read()) {
        write(block, count, gain, sink);
      }
    }
  }

  private double gainFor(double highest, double deepest) {
    double normalising = plan.peak() / Math.max(highest, deepest);
    double gain = plan.gain() * (normalising > 0 && Double.isFinite(normalising) ? normalising : 1);
    double most = Math.min(top / highest, bottom / deepest);
    if (!plan.guard() || gain <= most) {
      return gain;
    }
    guardGain = most / gain;
    return Math.nextDown(most);
  }

  private void write(double[] block, int count, double gain, Sink sink) throws IOException {
    for (int i = 0; i < count * channels; i++) {
      block[i] *= gain;
      peak = Math.max(peak, Math.abs(block[i]));
      overs += Math.abs(block[i]) > 1 + Math.ulp(1.0) ? 1 : 0;
    }
    sink.write(block, count);
    frames += count;
  }

  public long frames() {
    return frames;
  }

  /** The largest magnitude that was passed on. */
  public double peak() {
    return peak;
  }

  /** How many samples were beyond full scale. */
  public long overs() {
    return overs;
  }

  /** The factor by which the guard lowered the level; 1 if it did not. */
  public double guardGain() {
    return guardGain;
  }
}
