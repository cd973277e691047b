package org.notchwork.toolkit.delay;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.dsp.jit.OutOfLine;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/** A ring of samples. Its position is that of the oldest, which is the next to be overwritten. */
public final class DelayLine {
  /** The natural logarithm of -60 dB, as comb, alpass and reverb round it. */
  public static final double LOG_OF_DECAY = -6.9078;

  private double[] samples = {};
  private int position;

  /** Makes the line silent and {@code length} samples long, rounded down. */
  public void reset(double length) {
    if (!(length >= 1)) {
      throw new Fault("the delay must be at least one sample long");
    }
    samples = Numbers.buffer(samples, Math.floor(length), "a delay line");
    position = 0;
  }

  /** Resets the line, or else keeps what it holds, if anything, at the new length. */
  public void restart(double length, boolean keep) {
    if (!keep) {
      reset(length);
    } else if (samples.length > 0 && samples.length != (int) length) {
      resize(length);
    }
  }

  /** 0 until the first reset. */
  public int length() {
    return samples.length;
  }

  public int position() {
    return position;
  }

  public void requireInitialised() {
    if (samples.length == 0) {
      throw Fault.notInitialised();
    }
  }

  public double oldest() {
    return samples[position];
  }

  /** The sample pushed {@code age} pushes ago, from 1 to the length. An age of 0 is the oldest. */
  public double ago(int age) {
    int index = position - age;
    return samples[index < 0 ? index + samples.length : index];
  }

  public void push(double sample) {
    samples[position] = sample;
    position = after(position);
  }

  /**
   * Pushes a range, and gives the samples that it displaces. The two arrays may be the same one.
   */
  public void exchange(double[] in, double[] out, int from, int to) {
    double[] ring = samples;
    for (int start = from; start < to; ) {
      int end = start + Math.min(to - start, ring.length - position);
      for (int i = start, shift = position - start; i < end; i++) {
        double delayed = ring[shift + i];
        ring[shift + i] = in[i];
        out[i] = delayed;
      }
      skip(end - start);
      start = end;
    }
  }

  /** Pushes no more samples than the line holds. */
  public void push(double[] source, int from, int count) {
    int untilSeam = Math.min(count, samples.length - position);
    System.arraycopy(source, from, samples, position, untilSeam);
    position += untilSeam;
    if (position == samples.length) {
      position = count - untilSeam;
      System.arraycopy(source, from + untilSeam, samples, 0, position);
    }
  }

  /** Pushes a range that closes a feedback loop, and so must be flushed. */
  public void pushFlushed(double[] in, int from, int to) {
    if (to - from == 1) {
      push(Numbers.flush(in[from]));
      return;
    }
    double[] ring = samples;
    for (int start = from; start < to; ) {
      int end = start + Math.min(to - start, ring.length - position);
      for (int i = start, shift = position - start; i < end; i++) {
        ring[shift + i] = Numbers.flush(in[i]);
      }
      skip(end - start);
      start = end;
    }
  }

  /** Fills a range with the samples from an index on. */
  public void copy(int index, double[] out, int from, int to) {
    if (to - from == 1) {
      out[from] = samples[index];
      return;
    }
    for (int start = from, place = index; start < to; place = 0) {
      int count = Math.min(to - start, samples.length - place);
      System.arraycopy(samples, place, out, start, count);
      start += count;
    }
  }

  /** One step of y[n] = x[n-N] + gain y[n-N]. */
  public double comb(double input, double gain) {
    double delayed = samples[position];
    samples[position] = gain * delayed + input;
    advance(1);
    return delayed;
  }

  /** One step of y[n] = x[n-N] - gain x[n] + gain y[n-N]. */
  public double allpass(double input, double gain) {
    double delayed = comb(input, gain);
    return delayed - gain * (gain * delayed + input);
  }

  /** What a range of a feedback loop gives. */
  public enum Echo {
    COMB,
    /** Added to what the output holds. */
    ADDED_COMB,
    ALLPASS,
    /** y[n] = x[n] - gain x[n-N], which has no feedback. */
    INVERSE_COMB
  }

  /** Takes many steps of {@link #comb} or {@link #allpass}. */
  @OutOfLine
  public void echo(Echo kind, double gain, double[] in, double[] out, int from, int to) {
    for (int start = from; start < to; ) {
      int end = start + Math.min(to - start, samples.length - position);
      int shift = position - start;
      if (kind == Echo.ALLPASS) {
        diffuse(samples, shift, gain, in, out, start, end);
      } else if (kind == Echo.COMB) {
        repeat(samples, shift, gain, in, out, start, end);
      } else if (kind == Echo.INVERSE_COMB) {
        cancel(samples, shift, gain, in, out, start, end);
      } else {
        addRepeats(samples, shift, gain, in, out, start, end);
      }
      advance(end - start);
      start = end;
    }
  }

  /**
   * Adds to the output a range of a comb with w[n] = y[n] + pole w[n-1] in its loop. Takes the last
   * w, and returns the new one.
   */
  public double addDampedComb(
      double gain, double pole, double last, double[] in, double[] out, int from, int to) {
    double[] ring = samples;
    double dulled = last;
    for (int start = from; start < to; ) {
      int end = start + Math.min(to - start, ring.length - position);
      for (int i = start, shift = position - start; i < end; i++) {
        double delayed = ring[shift + i];
        dulled = Numbers.flush(mulAdd(dulled, pole, delayed));
        ring[shift + i] = mulAdd(dulled, gain, in[i]);
        out[i] += delayed;
      }
      skip(end - start);
      start = end;
    }
    return dulled;
  }

  private static void repeat(
      double[] ring, int shift, double gain, double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      double delayed = ring[shift + i];
      ring[shift + i] = gain * delayed + in[i];
      out[i] = delayed;
    }
  }

  private static void addRepeats(
      double[] ring, int shift, double gain, double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      double delayed = ring[shift + i];
      ring[shift + i] = gain * delayed + in[i];
      out[i] += delayed;
    }
  }

  private static void cancel(
      double[] ring, int shift, double gain, double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      double delayed = ring[shift + i];
      ring[shift + i] = in[i];
      out[i] = in[i] - gain * delayed;
    }
  }

  private static void diffuse(
      double[] ring, int shift, double gain, double[] in, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      double delayed = ring[shift + i];
      double entering = gain * delayed + in[i];
      ring[shift + i] = entering;
      out[i] = delayed - gain * entering;
    }
  }

  /** Moves on as far as the seam at most. */
  private void skip(int steps) {
    position = position + steps == samples.length ? 0 : position + steps;
  }

  private void advance(int steps) {
    position += steps;
    if (position == samples.length) {
      position = 0;
      flushIfFaded();
    }
  }

  /** All that goes round a loop fades at one rate, so one sample can speak for the rest. */
  private void flushIfFaded() {
    if (Numbers.flush(samples[0]) == 0) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = Numbers.flush(samples[i]);
      }
    }
  }

  /** Pushes a sample, then reads linearly {@code delay} samples before it, around the line. */
  public double pushAndRead(double sample, double delay) {
    double place = placeBefore(delay);
    push(sample);
    int index = (int) place;
    return linear(index, place - index);
  }

  /** Quirk: vdelay finds the later sample from the place plus 1, which may round up past it. */
  public double pushAndReadRounding(double sample, double delay) {
    double place = placeBefore(delay);
    push(sample);
    int index = (int) place;
    int later = (int) (place + 1);
    double here = samples[index];
    return here + (place - index) * (samples[later < samples.length ? later : 0] - here);
  }

  /** Where in the ring the sample lies that is {@code delay} before the next one to be pushed. */
  public double placeBefore(double delay) {
    double length = samples.length;
    double behind = position - delay;
    double place = behind < 0 ? behind + length : behind;
    if (place >= 0 && place < length) {
      return place;
    }
    if (!Double.isFinite(delay)) {
      throw new Fault("the delay time is not a finite number");
    }
    return Numbers.wrap(place, length);
  }

  public void add(int index, double amount) {
    samples[index] += amount;
  }

  public double at(int index) {
    return samples[index];
  }

  public int after(int index) {
    return index + 1 == samples.length ? 0 : index + 1;
  }

  public int before(int index) {
    return (index == 0 ? samples.length : index) - 1;
  }

  private double linear(int index, double fraction) {
    return samples[index] + fraction * (samples[after(index)] - samples[index]);
  }

  /** The value a fraction of the way from one place in the ring to the next. */
  public double cubic(int index, double fraction) {
    double[] ring = samples;
    if (index > 0 && index < ring.length - 2) {
      return Numbers.cubic(
          ring[index - 1], ring[index], ring[index + 1], ring[index + 2], fraction);
    }
    return cubicAcrossTheSeam(index, fraction);
  }

  /**
   * Reads as {@link #cubic} does at one index after another, while the fraction drifts. They must
   * all lie clear of the seam, from 1 to three less than the length.
   */
  public void readCubic(
      int index, double firstFraction, double drift, double[] into, int from, int count) {
    double[] ring = samples;
    double here = ring[index];
    double next = ring[index + 1];
    double rise = next - here;
    double bend = rise - (here - ring[index - 1]);
    double fraction = firstFraction;
    // Newton's form, whose differences each sample hands on to the next.
    for (int i = 0; i < count; i++) {
      double beyond = ring[index + 2 + i];
      double nextRise = beyond - next;
      double nextBend = nextRise - rise;
      double curve = mulAdd(mulAdd(fraction, 1.0 / 3, 1.0 / 3), nextBend - bend, bend);
      into[from + i] = mulAdd(fraction, mulAdd(mulAdd(fraction, 0.5, -0.5), curve, rise), here);
      here = next;
      next = beyond;
      rise = nextRise;
      bend = nextBend;
      fraction += drift;
    }
  }

  private double cubicAcrossTheSeam(int index, double fraction) {
    int next = after(index);
    return Numbers.cubic(
        samples[before(index)], samples[index], samples[next], samples[after(next)], fraction);
  }

  /** Changes the length, keeping the samples that still fit. */
  public void resize(double length) {
    double[] kept = samples;
    int keptPosition = position;
    samples = new double[0];
    reset(length);
    System.arraycopy(kept, 0, samples, 0, Math.min(kept.length, samples.length));
    position = keptPosition % samples.length;
  }
}
