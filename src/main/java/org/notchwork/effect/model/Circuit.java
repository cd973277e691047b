package org.notchwork.effect.model;

import org.notchwork.effect.Control;
import org.notchwork.effect.EffectSettings;
import org.notchwork.effect.sweep.Glide;
import org.notchwork.effect.sweep.Sweep;

/** One model's arithmetic, with a separate state for each channel. It starts with a reset. */
abstract class Circuit {
  final Glide glide;
  final Sweep sweep;
  final double sampleRate;
  final int channels;

  Circuit(Sweep sweep, int channels) {
    this.sweep = sweep;
    this.channels = channels;
    glide = sweep.glide;
    sampleRate = sweep.sampleRate;
  }

  /** Returns one channel's next output, dry and wet together. */
  abstract double process(int channel, double dry);

  /** Silences one channel's state. */
  abstract void clear(int channel);

  /**
   * The frozen response at {@code omega} radians per sample. Any thread may ask, so this reads
   * nothing that processing changes.
   */
  abstract Gain response(EffectSettings settings, double position, double omega);

  void reset() {
    sweep.reset();
    for (int channel = 0; channel < channels; channel++) {
      clear(channel);
    }
    retune();
  }

  /** Called before the first frame of a glide. */
  void startGlide() {}

  /** Called whenever the glide's values have moved. */
  void retune() {
    sweep.retune();
  }

  /** Called after the last channel of each frame. */
  void advance() {
    sweep.advance();
  }

  int latency() {
    return 0;
  }

  /** Refuses settings that this circuit was not made large enough for. */
  void requireRoomFor(EffectSettings settings) {}

  /** The response of the usual mix of the dry sound with all-pass stages in a feedback loop. */
  static Gain mixedLoop(EffectSettings settings, Gain stages, Gain unitDelay) {
    double mix = settings.get(Control.MIX);
    Gain wet = stages.times(stages.resonance(settings.get(Control.FEEDBACK), unitDelay));
    return wet.times(mix).plus(1 - mix);
  }
}
