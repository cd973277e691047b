package org.notchwork.opcode.granular;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;

/**
 * A grain of {@link Particles}: up to four waves and a trainlet under one envelope, panned between
 * two neighbouring outputs. It keeps the controls as they were when it was due.
 */
final class Particle implements GrainPool.Grain {
  /** A smaller gain leaves a grain or a source out. */
  static final double INAUDIBLE = 1e-8;

  /** Each pair of outputs has so large a share of a pan law's table. */
  private static final int PAN_PARTS = 8;

  private final ParticleInputs inputs;
  private final ParticleEnvelope envelope;
  private final SweptWave[] sources = new SweptWave[ParticleInputs.WAVES + 1];
  private final Trainlet trainlet = new Trainlet();
  private int sourceCount;
  private Table fmEnvelope = Table.NONE;
  private double fmDepth;
  private int channel;
  private double nearGain;
  private double farGain;

  /** The first sample and the one after the last, from the start of the present block. */
  private long start;

  private long end;

  Particle(ParticleInputs inputs) {
    this.inputs = inputs;
    envelope = new ParticleEnvelope(inputs);
    Arrays.setAll(sources, index -> new SweptWave());
  }

  /** Is due at a sample of the block, and begins some samples later, or has begun some before. */
  void start(int sample, double delay, double lateness, double samples, double gain) {
    start = (long) (sample + delay + lateness);
    end = (long) (start + samples - lateness) + 1;
    envelope.start(samples, lateness);
    fmEnvelope = inputs.fmEnvelope;
    fmDepth = inputs.fmDepths.value(0);
    pan(inputs.channels.value(0), inputs.panLaw);
    sourceCount = 0;
    for (int source = 0; source < sources.length; source++) {
      double level = inputs.waveGains.value(source) * gain;
      if (Math.abs(level) >= INAUDIBLE) {
        startSource(source, level, sample, lateness, samples);
      }
    }
  }

  private void startSource(int source, double level, int sample, double lateness, double samples) {
    boolean isWave = source < ParticleInputs.WAVES;
    double hertz =
        isWave
            ? inputs.keys[source].get() * inputs.waveFrequency.get()
            : inputs.trainFrequency.get();
    double first = hertz * inputs.sweepStarts.value(0);
    double last = hertz * inputs.sweepEnds.value(0);
    double sampleTime = 1 / inputs.sampleRate;
    double travelled = lateness * (first * sampleTime);
    SweptWave wave = sources[sourceCount++];
    if (isWave) {
      wave.start(inputs.waves[source], null, level, inputs.places[source][sample] + travelled);
    } else {
      double fitting = 0.5 * inputs.sampleRate / Math.abs(Math.max(first, last));
      double evening = trainlet.tune(inputs.partials.get(), fitting, inputs.chroma.get());
      // Half a cycle in, so that the attack does not swallow the first pulse.
      wave.start(inputs.cosine, trainlet, level * evening, 0.5 + travelled);
    }
    wave.sweep(first * sampleTime, last * sampleTime, inputs.sweepShape.get(), samples);
  }

  private void pan(double place, @Nullable Table law) {
    channel = (int) place;
    farGain = place - channel;
    nearGain = 1 - farGain;
    if (law != null) {
      int part = law.length() / PAN_PARTS;
      int along = (int) (farGain * (part - 1));
      nearGain = Recording.point(law.points(), (channel + 1) * part - 1 - along);
      farGain = Recording.point(law.points(), channel * part + along);
    }
  }

  @Override
  public boolean isOver() {
    return end <= 0;
  }

  /**
   * Adds its part of a block, and lets the block pass.
   *
   * @param fm the modulator, or null if that is silent
   * @param sum room for the sum of the sources
   * @param bend room for their modulation
   */
  void addTo(double[][] outs, int block, double @Nullable [] fm, double[] sum, double[] bend) {
    if (start < block) {
      int from = (int) Math.max(0, start);
      int to = (int) Math.max(from, Math.min(block, end));
      if (fm != null) {
        envelope.shape(fm, bend, from, to, fmEnvelope, fmDepth);
      }
      Arrays.fill(sum, from, to, 0);
      for (int source = 0; source < sourceCount; source++) {
        sources[source].addTo(sum, from, to, fm == null ? null : bend);
      }
      envelope.applyTo(sum, from, to);
      double[] near = outs[channel];
      double[] far = outs[channel + 1 == outs.length ? 0 : channel + 1];
      for (int i = from; i < to; i++) {
        near[i] += sum[i] * nearGain;
        far[i] += sum[i] * farGain;
      }
    }
    start -= block;
    end -= block;
  }
}
