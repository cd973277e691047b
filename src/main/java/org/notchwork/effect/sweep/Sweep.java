package org.notchwork.effect.sweep;

import org.notchwork.effect.Control;
import org.notchwork.effect.EffectSettings;

/** The low-frequency oscillator: a position that moves at the rate, read through the shape. */
public class Sweep {
  public final Glide glide;
  public final double sampleRate;

  // Counting frames since the rate last changed keeps rounding from adding up over hours.
  private double origin;
  private long frames;
  private double rate;
  private double position;

  public Sweep(Glide glide, double sampleRate) {
    this.glide = glide;
    this.sampleRate = sampleRate;
  }

  public void reset() {
    origin = 0;
    frames = 0;
    position = 0;
    rate = glide.get(Control.RATE);
  }

  /** Follows the glide's values. */
  public void retune() {
    if (rate != glide.get(Control.RATE)) {
      rate = glide.get(Control.RATE);
      origin = position;
      frames = 0;
    }
  }

  public void advance() {
    position = origin + rate * ++frames / sampleRate;
  }

  /** Cycles since the last reset. */
  public double position() {
    return position;
  }

  /** A channel's level, from -1 to 1, {@code lead} cycles ahead of its position. */
  public final double level(int channel, double lead) {
    double level = level(glide.to(), channel, lead);
    if (!glide.isMoving()) {
      return level;
    }
    // Fading between levels lets shape, seed and stereo phase change without racing along the wave.
    return Curves.blend(level(glide.from(), channel, lead), level, glide.weight());
  }

  /** A channel's sine level, from the equation as it is written and to the last bit. */
  public final double exactSine(int channel) {
    double offset =
        channel * Math.toRadians(glide.get(Control.STEREO_PHASE))
            + Math.toRadians(glide.get(Control.START_PHASE));
    return StrictMath.sin(2 * Math.PI * rate * frames / sampleRate + offset + 2 * Math.PI * origin);
  }

  private double level(EffectSettings settings, int channel, double lead) {
    double offset =
        (channel * settings.get(Control.STEREO_PHASE) + settings.get(Control.START_PHASE))
            * (1.0 / 360);
    return Waveform.level(settings, glide.get(Control.RATE), position() + offset + lead);
  }
}
