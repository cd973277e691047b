package org.notchwork.render;

import org.notchwork.unit.Numbers;
import org.notchwork.unit.Setup;

/** Turns the engine's blocks into interleaved frames with a full scale of 1, and meters them. */
public final class OutputStage {
  private final int ksmps;
  private final int channels;
  private final double perFullScale;
  private final double ceiling;
  private long frames;
  private double peak;
  private long outOfRange;
  private long notNumbers;

  OutputStage(Setup setup, double limiter) {
    ksmps = setup.ksmps();
    channels = setup.channels();
    perFullScale = 1 / setup.fullScale();
    ceiling = limiter * setup.fullScale();
  }

  /** Converts the first {@code count} frames of the blocks, which it may change. */
  void convert(double[] blocks, int count, double[] out, int offset) {
    if (ceiling > 0) {
      limit(blocks, (count + ksmps - 1) / ksmps * ksmps * channels);
    }
    if (channels == 1 || ksmps == 1) {
      copy(blocks, 0, count * channels, out, offset, 1);
    } else if (channels == 2) {
      interleavePairs(blocks, count, out, offset);
    } else {
      interleave(blocks, count, out, offset);
    }
    frames += count;
  }

  private void interleavePairs(double[] blocks, int count, double[] out, int offset) {
    double ordinary = Math.min(peak, 1);
    for (int first = 0; first < count; first += ksmps) {
      for (int i = first, end = Math.min(first + ksmps, count); i < end; i++) {
        double left = blocks[first + i] * perFullScale;
        double right = blocks[first + ksmps + i] * perFullScale;
        out[offset + 2 * i] = left;
        out[offset + 2 * i + 1] = right;
        if (!(Math.abs(left) <= ordinary && Math.abs(right) <= ordinary)) {
          meter(Math.abs(left));
          ordinary = meter(Math.abs(right));
        }
      }
    }
  }

  private void interleave(double[] blocks, int count, double[] out, int offset) {
    for (int first = 0; first < count; first += ksmps) {
      int length = Math.min(ksmps, count - first);
      for (int channel = 0; channel < channels; channel++) {
        copy(
            blocks,
            first * channels + channel * ksmps,
            length,
            out,
            offset + first * channels + channel,
            channels);
      }
    }
  }

  private void copy(double[] blocks, int from, int count, double[] out, int to, int stride) {
    double ordinary = Math.min(peak, 1);
    for (int i = 0, at = to; i < count; i++, at += stride) {
      double sample = blocks[from + i] * perFullScale;
      out[at] = sample;
      if (!(Math.abs(sample) <= ordinary)) {
        ordinary = meter(Math.abs(sample));
      }
    }
  }

  private void limit(double[] samples, int count) {
    double perCeiling = 1 / ceiling;
    double gain = 1 / Numbers.tanh(1);
    for (int i = 0; i < count; i++) {
      double x = samples[i];
      samples[i] =
          Math.abs(x) >= ceiling
              ? Math.copySign(ceiling, x)
              : ceiling * Numbers.tanh(x * perCeiling) * gain;
    }
  }

  /** Counts a sample that is a new peak or worse. Returns the size up to which none is. */
  private double meter(double size) {
    peak = size > peak ? size : peak;
    outOfRange += size > 1 ? 1 : 0;
    notNumbers += Double.isNaN(size) ? 1 : 0;
    return Math.min(peak, 1);
  }

  public long frames() {
    return frames;
  }

  public double peak() {
    return peak;
  }

  public long outOfRange() {
    return outOfRange;
  }

  public long notNumbers() {
    return notNumbers;
  }
}
