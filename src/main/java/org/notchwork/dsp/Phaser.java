package org.notchwork.dsp;

import java.util.Objects;
import org.notchwork.dsp.cascade.Cascade;

/**
 * What {@link Phaser1} and {@link Phaser2} share: a row of all-pass stages in a feedback loop.
 *
 * <p>The output is wet only. Add it to the input to hear the notches.
 *
 * <p>Processing never allocates or locks, and gives the same samples however the input is split
 * into blocks. An input that is NaN, infinite or beyond ±10¹⁰⁰ counts as 0. A change of a parameter
 * acts at once, with no smoothing. An object belongs to one thread at a time: <b>no</b> call may
 * come from another thread while it processes. The effects take changes from any thread.
 */
public abstract sealed class Phaser permits Phaser1, Phaser2 {
  private static final double LARGEST_INPUT = 1e100;
  private static final int CHUNK = 64;

  private final Cascade cascade;
  private final double sampleRate;
  private final int maxOrder;
  private final double[] chunk = new double[CHUNK];
  private double frequency;
  private double feedback;
  private boolean tuned;

  Phaser(Cascade cascade, double sampleRate, int order, int maxOrder) {
    require(
        sampleRate > 0 && Double.isFinite(sampleRate), "the sample rate", sampleRate, "above 0 Hz");
    this.cascade = cascade;
    this.sampleRate = sampleRate;
    this.maxOrder = maxOrder;
    this.frequency = Math.min(1000, sampleRate / 4);
    resize(order);
  }

  static void require(boolean holds, String name, double value, String range) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + range + ", not " + value);
    }
  }

  abstract void tune();

  final void changed() {
    tuned = false;
  }

  /** {@return the sample rate, in Hz} */
  public final double sampleRate() {
    return sampleRate;
  }

  /** {@return the number of stages} */
  public final int order() {
    return cascade.order();
  }

  /**
   * Changes the number of stages, keeping the state of those that stay. It allocates if the order
   * is higher than any before.
   *
   * @param order from 1 to the class's {@code MAX_ORDER}
   * @throws IllegalArgumentException if it is out of range
   */
  public final void setOrder(int order) {
    resize(order);
  }

  private void resize(int order) {
    if (order < 1 || order > maxOrder) {
      throw new IllegalArgumentException(
          "the order must be from 1 to " + maxOrder + ", not " + order);
    }
    cascade.setOrder(order);
    tuned = false;
  }

  /** {@return the frequency, in Hz; 1000 at first} */
  public final double frequency() {
    return frequency;
  }

  /**
   * Sets Csound's kfreq. A large step can make a {@link Phaser2} very loud: see there.
   *
   * @param hertz from 0 to half the sample rate
   * @throws IllegalArgumentException if it is out of range
   */
  public final void setFrequency(double hertz) {
    if (!(hertz >= 0 && hertz <= sampleRate / 2)) {
      require(false, "the frequency", hertz, "from 0 to " + sampleRate / 2 + " Hz");
    }
    frequency = hertz;
    tuned = false;
  }

  /** {@return the share of the output that is fed back; 0 at first} */
  public final double feedback() {
    return feedback;
  }

  /**
   * Sets Csound's kfeedback.
   *
   * @param gain from -1 to 1; at either end the loop rings for ever
   * @throws IllegalArgumentException if it is out of range
   */
  public final void setFeedback(double gain) {
    require(gain >= -1 && gain <= 1, "the feedback", gain, "from -1 to 1");
    feedback = gain;
    tuned = false;
  }

  /** Forgets all past input, in the stages and the feedback loop. The parameters stay. */
  public final void reset() {
    cascade.clear();
  }

  /**
   * Processes one sample.
   *
   * @param input the next sample
   * @return the wet sample
   */
  public final double process(double input) {
    catchUp();
    return cascade.process(safe(input));
  }

  /**
   * Processes a whole buffer in place.
   *
   * @param buffer the input, which the wet signal replaces
   */
  public final void process(double[] buffer) {
    process(buffer, buffer, 0, buffer.length);
  }

  /**
   * Processes a whole buffer in place, in double precision.
   *
   * @param buffer the input, which the wet signal replaces
   */
  public final void process(float[] buffer) {
    process(buffer, buffer, 0, buffer.length);
  }

  /**
   * Processes a range.
   *
   * @param input the samples to read
   * @param output takes the wet signal at the same indexes; may be {@code input}
   * @param from the first index
   * @param to the index after the last
   * @throws IndexOutOfBoundsException if the range does not fit both arrays
   */
  public final void process(double[] input, double[] output, int from, int to) {
    Objects.checkFromToIndex(from, to, Math.min(input.length, output.length));
    catchUp();
    for (int i = from; i < to; i++) {
      output[i] = safe(input[i]);
    }
    cascade.process(output, output, from, to);
  }

  /**
   * Processes a range, in double precision.
   *
   * @param input the samples to read
   * @param output takes the wet signal at the same indexes; may be {@code input}
   * @param from the first index
   * @param to the index after the last
   * @throws IndexOutOfBoundsException if the range does not fit both arrays
   */
  public final void process(float[] input, float[] output, int from, int to) {
    Objects.checkFromToIndex(from, to, Math.min(input.length, output.length));
    catchUp();
    for (int start = from; start < to; start += Math.min(CHUNK, to - start)) {
      int length = Math.min(CHUNK, to - start);
      for (int i = 0; i < length; i++) {
        chunk[i] = safe(input[start + i]);
      }
      cascade.process(chunk, chunk, 0, length);
      for (int i = 0; i < length; i++) {
        output[start + i] = (float) chunk[i];
      }
    }
  }

  /**
   * Processes a range with a frequency for each sample. No frequency is refused, so a modulator
   * cannot make this throw: one out of range counts as the nearer end, and NaN as the one before.
   * {@link #frequency} is then the last.
   *
   * @param input the samples to read
   * @param hertz the frequency at the same indexes
   * @param output takes the wet signal at the same indexes; may be {@code input}
   * @param from the first index
   * @param to the index after the last
   * @throws IndexOutOfBoundsException if the range does not fit the arrays
   */
  public final void process(double[] input, double[] hertz, double[] output, int from, int to) {
    Objects.checkFromToIndex(
        from, to, Math.min(hertz.length, Math.min(input.length, output.length)));
    for (int i = from; i < to; i++) {
      output[i] = process(input[i], hertz[i]);
    }
  }

  /**
   * As {@link #process(double[], double[], double[], int, int)}, in double precision.
   *
   * @param input the samples to read
   * @param hertz the frequency at the same indexes
   * @param output takes the wet signal at the same indexes; may be {@code input}
   * @param from the first index
   * @param to the index after the last
   * @throws IndexOutOfBoundsException if the range does not fit the arrays
   */
  public final void process(float[] input, float[] hertz, float[] output, int from, int to) {
    Objects.checkFromToIndex(
        from, to, Math.min(hertz.length, Math.min(input.length, output.length)));
    for (int i = from; i < to; i++) {
      output[i] = (float) process(input[i], hertz[i]);
    }
  }

  /**
   * Processes one sample at a frequency, and never throws.
   *
   * @param input the next sample
   * @param hertz held between 0 and half the sample rate; NaN keeps the frequency as it is
   * @return the wet sample
   */
  public final double process(double input, double hertz) {
    double held = Math.max(0, Math.min(sampleRate / 2, hertz));
    if (held != frequency && !Double.isNaN(held)) {
      frequency = held;
      tuned = false;
    }
    return process(input);
  }

  private void catchUp() {
    if (!tuned) {
      tuned = true;
      tune();
    }
  }

  private static double safe(double input) {
    return Math.abs(input) <= LARGEST_INPUT ? input : 0;
  }
}
