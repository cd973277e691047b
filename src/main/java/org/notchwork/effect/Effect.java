package org.notchwork.effect;

import javax.sound.sampled.AudioInputStream;

/**
 * A phaser with its sweep, dry/wet mix and stereo.
 *
 * <pre>{@code
 * Effect effect = Effect.of(Preset.SWIRL.settings(), 48000, 2);
 * effect.process(buffer, buffer, frames);
 * effect.update(effect.settings().with(Control.RATE, 2)); // from any thread
 * }</pre>
 *
 * <p>Buffers hold interleaved frames, with full scale at ±1. Processing never allocates or locks,
 * and its result does not depend on how the sound is split into blocks. Channels never share filter
 * state. An input sample that is NaN or infinite counts as silence.
 *
 * <p><b>Threads.</b> {@link #update} and {@link #setBypassed}, and the methods that only report
 * something, may be called from any thread at any time. {@code process}, {@link #reset}, {@link
 * #prepare} and {@link #wrap} belong to one thread at a time.
 */
public sealed interface Effect permits SweptEffect {
  /**
   * Makes an effect that is ready to process.
   *
   * @param settings the model and its values
   * @param sampleRate frames per second, 1,000 to 3,072,000
   * @param inputChannels samples in each input frame, 1 to 256
   * @return a new effect
   * @throws IllegalArgumentException if the rate or the channel count is out of range
   */
  static Effect of(EffectSettings settings, double sampleRate, int inputChannels) {
    return new SweptEffect(settings, sampleRate, inputChannels);
  }

  /**
   * Starts afresh at another sample rate or channel count, keeping the settings and the bypass.
   * This allocates, and fixes {@link #outputChannels()} and {@link #latency()} until the next call.
   *
   * @param sampleRate frames per second, 1,000 to 3,072,000
   * @param inputChannels samples in each input frame, 1 to 256
   * @throws IllegalArgumentException if the rate or the channel count is out of range
   */
  void prepare(double sampleRate, int inputChannels);

  /** Clears the filters, rewinds the sweep and ends any glide, without allocating. */
  void reset();

  /**
   * Processes the first frames of a buffer.
   *
   * @param input frames of {@link #inputChannels()} samples
   * @param output receives frames of {@link #outputChannels()} samples; may be {@code input} if the
   *     two counts are equal
   * @param frames how many frames to process
   * @throws IndexOutOfBoundsException if a buffer is too short
   * @throws IllegalArgumentException if the output would overwrite input before it is read
   */
  default void process(double[] input, double[] output, int frames) {
    process(input, 0, output, 0, frames);
  }

  /**
   * Processes a range of a buffer.
   *
   * @param input frames of {@link #inputChannels()} samples
   * @param inputOffset the index of the first sample to read
   * @param output receives frames of {@link #outputChannels()} samples; may be {@code input} if the
   *     two counts are equal
   * @param outputOffset the index of the first sample to write
   * @param frames how many frames to process
   * @throws IndexOutOfBoundsException if a range does not fit its buffer
   * @throws IllegalArgumentException if the output would overwrite input before it is read
   */
  void process(double[] input, int inputOffset, double[] output, int outputOffset, int frames);

  /**
   * As {@link #process(double[], double[], int)}, for floats. The arithmetic is still in doubles.
   *
   * @param input frames of {@link #inputChannels()} samples
   * @param output receives frames of {@link #outputChannels()} samples
   * @param frames how many frames to process
   */
  default void process(float[] input, float[] output, int frames) {
    process(input, 0, output, 0, frames);
  }

  /**
   * As {@link #process(double[], int, double[], int, int)}, for floats.
   *
   * @param input frames of {@link #inputChannels()} samples
   * @param inputOffset the index of the first sample to read
   * @param output receives frames of {@link #outputChannels()} samples
   * @param outputOffset the index of the first sample to write
   * @param frames how many frames to process
   */
  void process(float[] input, int inputOffset, float[] output, int outputOffset, int frames);

  /**
   * Prepares this effect for a stream and returns the processed stream. It has the source's sample
   * format and length, and {@link #outputChannels()} channels; the latency is taken out, and
   * integer samples clip at full scale. Reading it is processing, and closing it closes the source.
   *
   * @param source integer PCM of up to 32 bits, floating point, µ-law or A-law (which come out as
   *     16-bit PCM)
   * @return the source with this effect on it
   * @throws IllegalArgumentException if the source has another encoding, or its rate or channel
   *     count is out of range
   */
  AudioInputStream wrap(AudioInputStream source);

  /**
   * Glides to new settings over 50 ms, starting with the next block or when a glide under way has
   * ended. Before the first block, the settings apply at once. This neither allocates nor locks.
   *
   * @param settings other values for the same model
   * @throws IllegalArgumentException if the model differs, or if the settings need more {@link
   *     #latency()} than was fixed by {@link #prepare}; make a new effect for those
   */
  void update(EffectSettings settings);

  /**
   * For automation: moves to new settings in a straight line, which ends on the last of the next
   * {@code frames} frames. A glide that is under way ends first. Unlike {@link #update}, this is
   * only for the thread that processes.
   *
   * @param settings other values for the same model
   * @param frames at least 1; with few, a large change clicks
   * @throws IllegalArgumentException as {@link #update} does, or if {@code frames} is below 1
   */
  void ramp(EffectSettings settings, int frames);

  /**
   * Returns the latest settings, towards which the sound may still be gliding.
   *
   * @return the settings
   */
  EffectSettings settings();

  /**
   * Fades over 50 ms to the untouched input, or back. The latency stays, and the sweep runs on.
   *
   * @param bypassed whether to pass the input through
   */
  void setBypassed(boolean bypassed);

  /**
   * Tells whether the effect is bypassed, or fading to it.
   *
   * @return the value last given to {@link #setBypassed}, at first false
   */
  boolean isBypassed();

  /**
   * Returns the sample rate that the effect is prepared for.
   *
   * @return frames per second
   */
  double sampleRate();

  /**
   * Returns the width of an input frame.
   *
   * @return the channel count that the effect is prepared for
   */
  int inputChannels();

  /**
   * Returns the width of an output frame.
   *
   * @return 2 for a mono input if the settings {@linkplain EffectSettings#makesStereo() made
   *     stereo} when the effect was prepared, and otherwise the input's count
   */
  int outputChannels();

  /**
   * Returns how far the output lags the input. Only {@link Model#DELAY} lags, because a depth
   * beyond its centre reads ahead. It reserves 3 ms of such excess, enough for every preset, or
   * more if it is prepared with more, and lags by twice that.
   *
   * @return the latency in frames
   */
  int latency();

  /**
   * Returns where the first channel's sweep stood after the last block.
   *
   * @return cycles since the last reset; the fraction is the place within the current cycle
   */
  double sweepPosition();

  /**
   * Returns the first channel's response under the latest settings, dry and wet together, with the
   * sweep frozen. It leaves out latency, bypass, limiting and integer rounding. Another channel's
   * sweep is ahead by {@link Control#STEREO_PHASE} / 360 cycles for each channel before it.
   *
   * @param frequencyHz the frequency, from 0 to half the sample rate
   * @param sweepPosition the moment in cycles, as {@link #sweepPosition()} counts them; at a steady
   *     rate it is seconds times {@link Control#RATE}
   * @return the complex gain
   * @throws IllegalArgumentException if the frequency is out of range or the position is not finite
   */
  Response response(double frequencyHz, double sweepPosition);
}
