package org.notchwork.effect.model;

import java.util.Arrays;
import org.notchwork.effect.Control;
import org.notchwork.effect.EffectSettings;
import org.notchwork.effect.scale.LofiKnobs;
import org.notchwork.effect.sweep.Sweep;
import org.notchwork.effect.sweep.Waveform;

/**
 * Four stages in integer arithmetic on 12-bit samples.
 *
 * <pre>
 * x = saturate(input + (wet·feedback &gt;&gt; 9))
 * each stage:  v = x + (s·c &gt;&gt; 7);   y = s − (v·c &gt;&gt; 7);   s ← v
 * output = saturate((x·(255 − mix) + wet·mix) &gt;&gt; 8)
 * </pre>
 */
final class LofiCircuit extends Circuit {
  private static final int STAGES = 4;
  private static final int STAGE_SPACING = 16;
  private static final int MAX_COEFFICIENT = 127;
  private static final double FULL_SCALE = 2048;
  private static final int MAX_SAMPLE = 2047;

  /** For each channel, the stages' states and then the last wet sample. */
  private final long[][] state;

  private int depth;
  private int feedback;
  private int mix;

  LofiCircuit(Sweep sweep, int channels) {
    super(sweep, channels);
    state = new long[channels][STAGES + 1];
  }

  @Override
  void retune() {
    super.retune();
    depth = LofiKnobs.knob(glide.get(Control.DEPTH));
    feedback = LofiKnobs.knob(glide.get(Control.FEEDBACK));
    mix = LofiKnobs.knob(glide.get(Control.MIX));
  }

  @Override
  double process(int channel, double dry) {
    long[] past = state[channel];
    long sample = saturated(Math.round(dry * FULL_SCALE));
    long input = saturated(sample + (past[STAGES] * feedback >> 9));
    // Read in the middle of the frame, so that rounding never decides a step that falls on its
    // edge.
    int first =
        firstCoefficient(sweep.level(channel, glide.get(Control.RATE) / (2 * sampleRate)), depth);
    long wet = input;
    for (int stage = 0; stage < STAGES; stage++) {
      int c = coefficient(first, stage);
      long v = wet + (past[stage] * c >> 7);
      wet = past[stage] - (v * c >> 7);
      past[stage] = v;
    }
    past[STAGES] = wet;
    return saturated((input * (LofiKnobs.MAX - mix) + wet * mix) >> 8) / FULL_SCALE;
  }

  @Override
  void clear(int channel) {
    Arrays.fill(state[channel], 0);
  }

  @Override
  Gain response(EffectSettings settings, double position, double omega) {
    Gain unitDelay = Gain.delay(1, omega);
    int depthKnob = LofiKnobs.knob(settings.get(Control.DEPTH));
    int first = firstCoefficient(Waveform.level(settings, position), depthKnob);
    Gain stages = Gain.ONE;
    for (int stage = 0; stage < STAGES; stage++) {
      stages = stages.times(Gain.allPass(coefficient(first, stage) / 128.0, unitDelay));
    }
    int mixKnob = LofiKnobs.knob(settings.get(Control.MIX));
    double loopGain = LofiKnobs.knob(settings.get(Control.FEEDBACK)) / 512.0;
    Gain mixed = stages.times(mixKnob).plus(LofiKnobs.MAX - mixKnob).times(1 / 256.0);
    return mixed.times(stages.resonance(loopGain, unitDelay));
  }

  private static int firstCoefficient(double level, int depthKnob) {
    int sweepStep = Math.min((int) (64 * (level + 1)), MAX_COEFFICIENT);
    return sweepStep * ((depthKnob >> 2) + 1) >> 6;
  }

  private static int coefficient(int first, int stage) {
    return Math.min(first + STAGE_SPACING * stage, MAX_COEFFICIENT);
  }

  private static long saturated(long sample) {
    return Math.max(-MAX_SAMPLE, Math.min(MAX_SAMPLE, sample));
  }
}
