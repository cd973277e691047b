package org.notchwork.opcode.physical;

import org.notchwork.toolkit.table.Table;

/** One operator of a {@link FourOperators} voice: A·level·envelope·wave(phase + modulation). */
final class Operator {
  /**
   * @param ratio to the note's frequency; a negative one is a fixed number of hertz, backwards
   * @param level from 0 to 99, in steps of 0.6 dB
   * @param attack the seconds from 0 to 1
   * @param decay the seconds that it would take from 1 to 0
   */
  record Setting(double ratio, int level, double attack, double decay, double sustain) {}

  private static final int FULL_LEVEL = 99;
  private static final double LEVEL_STEP = 0.933033;

  private final Wave wave = new Wave();
  private final Envelope envelope = new Envelope();
  private double ratio;
  private double level;
  private double gain;

  void start(Table table, Setting setting, double stretch, double sampleRate) {
    wave.use(table);
    wave.rewind();
    ratio = setting.ratio;
    level = gainOf(setting.level);
    envelope.attack(
        1 / (setting.attack * sampleRate),
        1 / (setting.decay * stretch * sampleRate),
        setting.sustain);
  }

  static double gainOf(int level) {
    double gain = 1;
    for (int step = level; step < FULL_LEVEL; step++) {
      gain *= LEVEL_STEP;
    }
    return gain;
  }

  void setRatio(double newRatio) {
    ratio = newRatio;
  }

  void beginBlock(double loudness) {
    wave.beginBlock();
    gain = loudness * level;
  }

  void tune(double hertz, double sampleTime) {
    wave.setFrequency(ratio < 0 ? ratio : hertz * ratio, sampleTime);
  }

  /** Tunes it to the ratio times so many cycles a sample. */
  void setCycles(double cycles) {
    wave.setStep(cycles * (ratio * wave.length()));
  }

  /** Tunes it to the ratio times so many table points a sample. */
  void setStep(double points) {
    wave.setStep(points * ratio);
  }

  /** The points in its table. */
  double length() {
    return wave.length();
  }

  double next() {
    return gain * envelope.next() * wave.next();
  }

  /** The next value, with its phase some cycles ahead. */
  double next(double cycles) {
    return gain * envelope.next() * wave.next(cycles * wave.length());
  }

  // Strong feedback amplifies the last bit, so these two multiply in the orders that Csound does.

  double nextWithWeightOnEnvelope(double cycles, double weight) {
    return gain * envelope.next() * weight * wave.next(cycles * wave.length());
  }

  double nextWithWeightOnGain(double cycles, double weight) {
    return gain * weight * (envelope.next() * wave.next(cycles * wave.length()));
  }
}
