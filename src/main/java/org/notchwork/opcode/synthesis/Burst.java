package org.notchwork.opcode.synthesis;

import org.notchwork.opcode.gen.Table;

/** One excitation of {@link Formant}: a decaying sinusoid with a shaped rise and fall. */
final class Burst {
  int samplesLeft;
  int phase;
  int increment;
  int risePhase;
  int riseIncrement;
  int fallSamples;
  int fallPhase;
  int fallIncrement;
  double amplitude;
  double decay;

  /** The next sample, after which the sinusoid's phase moves on by {@code step}. */
  double next(Table wave, Table shape, int step) {
    double sample = wave.linear(phase);
    phase = phase + step & Table.PHASE_MASK;
    if (risePhase < Table.PHASE_SPAN) {
      sample *= shape.at(risePhase);
      risePhase += riseIncrement;
    }
    if (samplesLeft <= fallSamples) {
      sample *= shape.at(fallPhase);
      fallPhase = Math.max(0, fallPhase - fallIncrement);
    }
    sample *= amplitude;
    amplitude *= decay;
    samplesLeft--;
    return sample;
  }
}
