package org.notchwork.opcode.spectral;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/**
 * A place in a sound in a table, from which frames are cut at any pitch.
 *
 * <p>When it is slowed down it can cross an onset at full speed, and then makes up for that. An
 * onset is a rise in power from a frame to the one a hop later.
 */
final class Playhead {
  private final Tables tables;
  private final int channels;
  private double[] points = {};
  private int length;
  private boolean steady;
  private int hurried;

  /** In sample frames of the table. */
  double position;

  /** The table's sample rate over the orchestra's. */
  double rateRatio;

  Playhead(Call call, int channels) {
    tables = call.reads(Tables.KEY);
    this.channels = channels;
  }

  /** The size of these opcodes' transforms unless one is given. */
  static int sizeOr2048(double given) {
    return (int) given == 0 ? 2048 : Streams.size(given, "the FFT size");
  }

  void start(double frame, boolean atOnset) {
    position = frame;
    steady = !atOnset;
    hurried = 0;
  }

  void load(double number, double sampleRate) {
    Table table = tables.find(number);
    Table.Sound sound = table.sound();
    int has = sound == null ? 1 : sound.channels();
    if (has != channels || table.length() < channels) {
      throw new Fault(
          "table " + Numbers.round(number) + " has " + has + " channels, not " + channels);
    }
    points = table.points();
    length = table.length();
    rateRatio = sound == null ? 1 : sound.sampleRate() / sampleRate;
  }

  int frames() {
    return length / channels;
  }

  void advance(int hop, double speed, boolean mindsOnsets) {
    if (speed < 0 || speed >= 1 || !mindsOnsets) {
      position += hop * speed;
    } else if (steady) {
      position += hop * (speed / (1 + hurried));
      hurried = 0;
    } else {
      position += hop;
      hurried++;
      steady = true;
    }
  }

  void forgetOnset() {
    steady = true;
  }

  /** Quirk: the threshold is in decibels of amplitude, but is held against a ratio of powers. */
  void listenForOnset(Bins now, Bins later, double threshold) {
    if (20 * Math.log10(power(later) / power(now)) > threshold) {
      steady = false;
    }
  }

  /** Csound's sum has each part of the inner bins twice, but for the first. */
  private static double power(Bins bins) {
    double sum = 0;
    for (int bin = 1; bin < bins.real.length - 1; bin++) {
      sum += bins.real[bin] * bins.real[bin] + bins.imaginary[bin] * bins.imaginary[bin];
    }
    return 1e-20 + 2 * sum - bins.real[1] * bins.real[1];
  }

  /** How a cut reads between the table's points. */
  enum Reading {
    WHOLE,
    LINEAR,
    LINEAR_INTO_GUARD
  }

  /** What the cuts of one frame have in common. */
  static final class Cut {
    double[] window = {};
    int channel;
    double start;
    double pitch;
  }

  /**
   * Windows and transforms a stretch that starts some way back, or some whole frames ahead. Quirk:
   * each sample is read at the fraction that it would have had without the way back.
   *
   * @return where the cut would go on
   */
  double cut(Cut cut, double back, int ahead, Reading reading, double gain, Bins into) {
    double[] window = cut.window;
    double[] samples = into.samples;
    int end = reading == Reading.WHOLE ? 0 : reading == Reading.LINEAR ? length : length + 1;
    double at = cut.start;
    for (int i = 0; i < samples.length; i++, at += cut.pitch) {
      int index = ((int) (at - back) + ahead) * channels + cut.channel;
      if (index < 0 || index >= length) {
        index = Math.floorMod(index, length);
      }
      double sample = points[index];
      if (index + channels < end) {
        sample += (at - (int) at) * (points[index + channels] - sample);
      } else if (reading == Reading.LINEAR_INTO_GUARD) {
        sample -= (at - (int) at) * sample;
      }
      samples[i] = gain * sample * window[i];
    }
    into.analyse();
    return at;
  }
}
