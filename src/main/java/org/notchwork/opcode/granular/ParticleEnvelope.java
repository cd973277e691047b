package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Table;

/**
 * The envelope of a {@link Particle}: an attack, a sustain at the attack's last value, and a decay,
 * times a share of an overlay that spans all three. No table is interpolated.
 */
final class ParticleEnvelope {
  private final ParticleInputs inputs;
  private double attackEnd;
  private double decayStart;
  private double overlayAmount;
  private double step;

  /** From 0 to 1. */
  private double progress;

  ParticleEnvelope(ParticleInputs inputs) {
    this.inputs = inputs;
  }

  void start(double samples, double lateness) {
    double sustain = inputs.sustain.get();
    attackEnd = (1 - sustain) * inputs.attackShare.get();
    decayStart = attackEnd + sustain;
    overlayAmount = inputs.overlayAmount.get();
    step = 1 / samples;
    progress = lateness * step;
  }

  /** Writes a signal times another table that spans the grain, and does not move on. */
  void shape(double[] in, double[] out, int from, int to, Table table, double gain) {
    double at = progress;
    for (int i = from; i < to; i++, at += step) {
      out[i] = in[i] * gain * read(table, Math.min(1, at));
    }
  }

  void applyTo(double[] samples, int from, int to) {
    Table attack = inputs.attack;
    Table decay = inputs.decay;
    Table overlay = inputs.overlay;
    double at = progress;
    for (int i = from; i < to; i++, at += step) {
      double level;
      if (at < attackEnd) {
        level = read(attack, at / attackEnd);
      } else if (at < decayStart) {
        level = read(attack, 1);
      } else if (at < 1) {
        level = read(decay, (at - decayStart) / (1 - decayStart));
      } else {
        level = read(decayStart < 1 ? decay : attack, 1);
      }
      samples[i] *= level * (1 - overlayAmount + overlayAmount * read(overlay, Math.min(1, at)));
    }
    progress = at;
  }

  private static double read(Table table, double fraction) {
    return table.points()[(int) (fraction * table.length())];
  }
}
