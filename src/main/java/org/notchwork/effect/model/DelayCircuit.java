package org.notchwork.effect.model;

import java.util.Arrays;
import org.notchwork.effect.Control;
import org.notchwork.effect.EffectSettings;
import org.notchwork.effect.Shape;
import org.notchwork.effect.scale.Numbers;
import org.notchwork.effect.sweep.Curves;
import org.notchwork.effect.sweep.Sweep;
import org.notchwork.effect.sweep.Waveform;

/**
 * A swept delay d[n], used twice.
 *
 * <pre>
 * r[n] = x[n] + feedback·r[n − d[n]]        out[n] = (1 − mix)·r[n] + mix·r[n − d[n]]
 * </pre>
 *
 * <p>One line per channel holds x, which r overwrites in place, so a delay of zero or less makes
 * the first equation read x. Each equation may read ahead of its own n: the first therefore runs
 * one look-ahead behind the input, and the second another behind that.
 */
final class DelayCircuit extends Circuit {
  /** Enough look-ahead to glide to any preset. */
  private static final double RESERVED_LOOK_AHEAD_MS = 3;

  private static final double LONGEST_DELAY_MS = 2 * Numbers.MAX_DELAY_MS;

  /** A delay this near to half a sample is rounded by the last bit of the sine. */
  private static final double NEAR_TIE = 1e-6;

  private final double lookAheadMs;
  private final int lookAhead;
  private final int mask;
  private final double[][] lines;

  /** For each channel, d[n] from when the first equation used it until the second does. */
  private final double[][] delays;

  private final int delayMask;

  /** The n of the newest input. */
  private long now;

  DelayCircuit(Sweep sweep, int channels) {
    super(sweep, channels);
    lookAheadMs = Math.max(RESERVED_LOOK_AHEAD_MS, lookAheadMs(glide.to()));
    lookAhead = (int) Math.ceil(samples(lookAheadMs));
    mask = maskFor(latency() + (int) samples(LONGEST_DELAY_MS) + 2);
    delayMask = maskFor(lookAhead);
    lines = new double[channels][mask + 1];
    delays = new double[channels][delayMask + 1];
  }

  @Override
  int latency() {
    return 2 * lookAhead;
  }

  @Override
  void requireRoomFor(EffectSettings settings) {
    if (lookAheadMs(settings) > lookAheadMs + NEAR_TIE) {
      throw new IllegalArgumentException(
          "depth-ms may exceed center-ms by at most "
              + Numbers.plain(lookAheadMs)
              + " ms at this effect's latency; make a new effect for more");
    }
  }

  @Override
  void reset() {
    super.reset();
    now = 0;
  }

  @Override
  void advance() {
    if (now++ >= lookAhead) {
      super.advance();
    }
  }

  @Override
  double process(int channel, double dry) {
    double[] line = lines[channel];
    line[(int) now & mask] = dry;
    long n = now - lookAhead;
    if (n >= 0) {
      double delay = Math.max(delay(channel), -lookAhead);
      delays[channel][(int) n & delayMask] = delay;
      double resonant = line[(int) n & mask] + glide.get(Control.FEEDBACK) * read(line, n, delay);
      line[(int) n & mask] = Curves.flushed(resonant);
    }
    n -= lookAhead;
    if (n < 0) {
      return 0;
    }
    double wet = read(line, n, delays[channel][(int) n & delayMask]);
    return Curves.blend(line[(int) n & mask], wet, glide.get(Control.MIX));
  }

  @Override
  void clear(int channel) {
    Arrays.fill(lines[channel], 0);
  }

  @Override
  Gain response(EffectSettings settings, double position, double omega) {
    double level = Waveform.level(settings, position);
    double exact =
        samples(settings.get(Control.CENTER_MS) + settings.get(Control.DEPTH_MS) * level);
    double delay = settings.get(Control.INTERPOLATE) == 0 ? Math.floor(exact + 0.5) : exact;
    double whole = Math.floor(delay);
    double feedback = settings.get(Control.FEEDBACK);
    Gain wet = new Gain(0, 0);
    Gain forward = Gain.ONE;
    Gain backward = Gain.ONE;
    for (double tap = whole; tap <= whole + 1; tap++) {
      Gain share = Gain.delay(tap, omega).times(1 - Math.abs(delay - tap));
      wet = wet.plus(share);
      if (tap > 0) {
        backward = backward.plus(share.times(-feedback));
      } else {
        forward = forward.plus(share.times(feedback));
      }
    }
    double mix = settings.get(Control.MIX);
    return forward.over(backward).times(wet.times(mix).plus(1 - mix));
  }

  private double delay(int channel) {
    double exact = delayAt(sweep.level(channel, 0));
    double rounded = Math.floor(exact + 0.5);
    boolean nearTie = Math.abs(exact - rounded) > 0.5 - NEAR_TIE;
    if (nearTie && glide.to().shape() == Shape.SINE && !glide.isMoving()) {
      rounded = Math.floor(delayAt(sweep.exactSine(channel)) + 0.5);
    }
    return Curves.blend(rounded, exact, glide.get(Control.INTERPOLATE));
  }

  private double delayAt(double level) {
    return samples(glide.get(Control.CENTER_MS) + glide.get(Control.DEPTH_MS) * level);
  }

  /** The line at n − delay, on a straight line between two samples. */
  private double read(double[] line, long n, double delay) {
    double whole = Math.floor(delay);
    int index = (int) n - (int) whole;
    return Curves.blend(line[index & mask], line[(index - 1) & mask], delay - whole);
  }

  private double samples(double milliseconds) {
    return milliseconds * sampleRate / 1000;
  }

  private static double lookAheadMs(EffectSettings settings) {
    return settings.get(Control.DEPTH_MS) - settings.get(Control.CENTER_MS);
  }

  /** The index mask of the smallest ring that reaches {@code span} samples back. */
  private static int maskFor(int span) {
    return 2 * Integer.highestOneBit(span) - 1;
  }
}
