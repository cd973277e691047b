package org.notchwork.opcode.physical;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * marimba and vibes: a bank of four {@link Resonator}s, driven by the force x of a {@link Mallet}.
 *
 * <pre>
 * y = ((1 − direct)·Σ mode_k(x) + direct·x)·(1 + depth·tremolo)
 * </pre>
 *
 * <p>The amplitude A, as a share of 0dbfs, and the frequency are read in the first period. Quirk:
 * the tremolo's rate counts in table points a sample. A mode above half the sample rate drops by
 * octaves, but as suits the frequency of the instance's last note and the frequency at init, not
 * the one that sounds.
 */
abstract class Mallets extends Opcode {
  private static final int MODES = 4;

  /**
   * @param ratios of each mode to the frequency; a negative one is a fixed number of hertz
   * @param radii of each mode's poles
   * @param direct the stroke's own share of the sound
   */
  record Bars(double[] ratios, double[] radii, double direct, double gain) {}

  private final double[] out = call.audioOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control hardness = call.control("iHardness");
  private final Control position = call.control("iPosition");
  private final Control strokeNumber = call.control("iStroke");
  private final Control tremoloRate = call.control("kTremoloRate");
  private final Control tremoloDepth = call.control("kTremoloDepth");
  private final Control tremoloNumber = call.control("iTremolo");
  private final Tables tables = call.reads(Tables.KEY);
  private final Bars bars;
  private final Resonator[] modes = {
    new Resonator(), new Resonator(), new Resonator(), new Resonator()
  };
  private final double[] ratios = new double[MODES];
  private final Mallet mallet = new Mallet();
  private final Wave tremolo = new Wave();
  private Table stroke = Table.NONE;
  private boolean struck;
  private double hertz;

  Mallets(Call call, Bars bars) {
    super(call);
    this.bars = bars;
  }

  /** Calls {@link #setStroke}, for a place on the bar in radians. */
  abstract void aim(double hardness, double angle);

  /** Whether the bar is damped in this period. */
  abstract boolean isDampedNow();

  /**
   * @param speed in table points a sample
   * @param repeats how often the stroke is played again
   * @param gains how much it moves each mode
   */
  final void setStroke(double speed, double strength, int repeats, double... gains) {
    mallet.aim(stroke, speed, strength, repeats);
    for (int k = 0; k < MODES; k++) {
      modes[k].reset(gains[k]);
    }
  }

  @Override
  public final void init() {
    stroke = tables.find(strokeNumber.get());
    tremolo.use(tables.findOrSilence(tremoloNumber.get()));
    aim(hardness.get(), position.get() * Math.PI);
    System.arraycopy(bars.ratios, 0, ratios, 0, MODES);
    lowerWhatWouldAlias();
    hertz = frequency.get();
    lowerWhatWouldAlias();
    // Quirk: the swing has a step now, and another before the first sample.
    mallet.raise(loudness());
    struck = false;
  }

  private double loudness() {
    return amplitude.get() * (1 / instance.setup().fullScale());
  }

  private void lowerWhatWouldAlias() {
    for (int k = 0; k < MODES; k++) {
      while (ratios[k] * hertz > instance.sampleRate() / 2) {
        ratios[k] /= 2;
      }
    }
  }

  private void tune(double damping) {
    for (int k = 0; k < MODES; k++) {
      double own = ratios[k] < 0 ? -ratios[k] : ratios[k] * hertz;
      modes[k].tune(own, bars.radii[k] * damping, instance.sampleRate());
    }
  }

  @Override
  public final void perform(int from, int to) {
    tremolo.beginBlock();
    if (isDampedNow()) {
      tune(1 - loudness() * 0.03);
    }
    if (!struck) {
      struck = true;
      hertz = frequency.get();
      mallet.raise(loudness());
      tune(1);
      lowerWhatWouldAlias();
    }
    mallet.play(out, from, to);
    ring(from, to);
    double depth = tremoloDepth.get();
    tremolo.setStep(tremoloRate.get());
    for (int i = from; depth != 0 && i < to; i++) {
      out[i] *= 1 + depth * tremolo.next();
    }
  }

  /** Turns the force into the bar's sound, in place. */
  private void ring(int from, int to) {
    double gain = bars.gain * instance.setup().fullScale();
    for (int i = from; i < to; i++) {
      double x = out[i];
      double ringing = modes[0].band(x) + modes[1].band(x) + modes[2].band(x) + modes[3].band(x);
      out[i] = gain * ((1 - bars.direct) * ringing + bars.direct * x);
    }
  }
}
