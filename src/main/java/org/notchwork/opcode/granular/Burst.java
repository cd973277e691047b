package org.notchwork.opcode.granular;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/** One excitation of a {@link BurstTrain}: a wave under a {@link Contour}. */
final class Burst implements GrainPool.Grain {
  private int samplesLeft;
  private int phase;
  private int increment;
  private double glide;
  private int age;
  private int risePhase;
  private int riseIncrement;
  private int fallSamples;
  private int fallPhase;
  private int fallIncrement;
  private double amplitude;
  private double decay;

  /** Begins at full level, unless {@link #rise} follows. */
  void start(Contour contour, double level, int wavePhase, int waveStep) {
    phase = wavePhase;
    increment = waveStep;
    glide = 0;
    age = 0;
    amplitude = level;
    decay = contour.decay();
    samplesLeft = contour.length();
    risePhase = Table.PHASE_SPAN;
    fallSamples = contour.fallLength();
    fallPhase = Table.PHASE_MASK;
    if (fallSamples > 0) {
      fallIncrement = contour.fallStep();
    }
  }

  /** Fades in from a phase of the shape, so as to peak at the level. */
  void rise(Contour contour, int shapePhase) {
    risePhase = shapePhase;
    riseIncrement = contour.riseStep();
    if (riseIncrement == 0) {
      throw new Fault("the rise time is too long");
    }
    amplitude *= contour.headroom();
  }

  /** Moves the wave's step evenly, to a ratio of it at the burst's end. */
  void glide(double ratio) {
    glide = (increment * ratio - increment) / samplesLeft;
  }

  @Override
  public boolean isOver() {
    return samplesLeft == 0;
  }

  /**
   * Adds to a stretch of samples, or to as much of it as the burst lasts.
   *
   * @param increments the sinusoid's step at each sample, or null to keep its own
   */
  void addTo(double[] out, int from, int to, Table wave, Table shape, int @Nullable [] increments) {
    // Quirk: a burst of no length never ends.
    int end = samplesLeft > 0 && samplesLeft < to - from ? from + samplesLeft : to;
    int i = from;
    if (glide == 0 && samplesLeft > 0 && end - from > 1) {
      for (int stop; i < end && (stop = endOfStage(i, end)) > i; i = stop) {
        addStage(out, i, stop, wave, shape, increments);
      }
    }
    for (; i < end; i++) {
      double sample = wave.linear(phase);
      int step = glide == 0 ? increment : Numbers.truncate(increment + glide * age++);
      phase = phase + (increments == null ? step : increments[i]) & Table.PHASE_MASK;
      if (risePhase < Table.PHASE_SPAN) {
        sample *= shape.at(risePhase);
        risePhase += riseIncrement;
      }
      if (samplesLeft-- <= fallSamples) {
        sample *= shape.at(fallPhase);
        fallPhase = Math.max(0, fallPhase - fallIncrement);
      }
      out[i] += sample * amplitude;
      amplitude *= decay;
    }
    amplitude = Numbers.flush(amplitude);
  }

  /** Where the rise, the middle or the fall ends; {@code from} if it both rises and falls. */
  private int endOfStage(int from, int to) {
    long steady = Math.max(0, (long) samplesLeft - fallSamples);
    if (risePhase < Table.PHASE_SPAN) {
      steady = Math.min(steady, (Table.PHASE_MASK - (long) risePhase) / riseIncrement + 1);
    } else if (steady == 0) {
      return to;
    }
    return from + (int) Math.min(Math.max(0, steady), to - from);
  }

  /** The same with no glide, within one stage. */
  private void addStage(
      double[] out, int from, int to, Table wave, Table shape, int @Nullable [] increments) {
    boolean rises = risePhase < Table.PHASE_SPAN;
    boolean shaped = rises || samplesLeft <= fallSamples;
    int shapePhase = rises ? risePhase : fallPhase;
    int shapeStep = rises ? riseIncrement : -fallIncrement;
    int at = phase;
    double level = amplitude;
    for (int i = from; i < to; i++) {
      double sample = wave.linear(at);
      at = at + (increments == null ? increment : increments[i]) & Table.PHASE_MASK;
      if (shaped) {
        sample *= shape.at(shapePhase);
        shapePhase = Math.max(0, shapePhase + shapeStep);
      }
      out[i] += sample * level;
      level *= decay;
    }
    if (rises) {
      risePhase = shapePhase;
    } else {
      fallPhase = shapePhase;
    }
    samplesLeft -= to - from;
    phase = at;
    amplitude = level;
  }
}
