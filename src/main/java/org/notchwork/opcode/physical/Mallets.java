package org.notchwork.opcode.physical;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * marimba and vibes: a bank of four {@link Resonator}s, struck with a table that is played once and
 * then holds its last point. With A the amplitude as a share of 0dbfs:
 *
 * <pre>
 * x = force·loss(A·strike)          the loss has its pole at 1 − A, so soft strokes are dull
 * y = ((1 − direct)·Σ mode_k(x) + direct·x)·(1 + depth·tremolo)
 * </pre>
 *
 * <p>The amplitude and the frequency are read in the first period. Quirk: the tremolo's rate counts
 * in table points a sample. A mode above half the sample rate drops by octaves, but as suits the
 * frequency of the instance's last note and the frequency at init, not the one that sounds.
 */
abstract class Mallets extends Opcode {
  private static final int MODES = 4;

  /**
   * @param ratios of each mode to the frequency; a negative one is a fixed number of hertz
   * @param radii of each mode's poles
   * @param direct the stroke's own share of the sound
   */
  record Bars(double[] ratios, double[] radii, double direct, double gain) {}

  private final Bars bars;
  private final double[] out;
  private final Control amplitude;
  private final Control frequency;
  private final Control tremoloRate;
  private final Control tremoloDepth;
  private final Resonator[] modes = {
    new Resonator(), new Resonator(), new Resonator(), new Resonator()
  };
  private final double[] ratios = new double[MODES];
  private final Envelope swing = new Envelope();
  private final Loss felt = new Loss();
  private final Wave tremolo = new Wave();
  private Table stroke = Table.NONE;
  private double strokeSpeed;
  private double force;
  private double place;
  private boolean strokeEnded;
  private int bounces;
  private boolean struck;
  private double hertz;

  Mallets(Call call, Bars bars) {
    super(call);
    this.bars = bars;
    out = call.audioOut(0);
    amplitude = call.control(0);
    frequency = call.control(1);
    tremoloRate = call.control(5);
    tremoloDepth = call.control(6);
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
    strokeSpeed = speed;
    force = strength;
    bounces = repeats;
    for (int k = 0; k < MODES; k++) {
      modes[k].reset(gains[k]);
    }
  }

  @Override
  public final void init() {
    Tables tables = call.reads(Tables.KEY);
    stroke = tables.find(call.control(4).get());
    tremolo.use(tables.findOrSilence(call.control(7).get()));
    aim(call.control(2).get(), call.control(3).get() * Math.PI);
    System.arraycopy(bars.ratios, 0, ratios, 0, MODES);
    lowerWhatWouldAlias();
    hertz = frequency.get();
    lowerWhatWouldAlias();
    felt.clear();
    swing.jumpTo(0);
    raiseMallet();
    struck = false;
  }

  /** Quirk: the swing moves by 1 a sample, and has a step at init and one in the first period. */
  private void raiseMallet() {
    swing.moveTo(loudness(), 1);
    swing.next();
    felt.set(1 - loudness(), 1);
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
      place = 0;
      strokeEnded = false;
      hertz = frequency.get();
      raiseMallet();
      tune(1);
      lowerWhatWouldAlias();
    }
    tremolo.setStep(tremoloRate.get());
    double depth = tremoloDepth.get();
    double direct = bars.direct;
    double gain = bars.gain * instance.setup().fullScale();
    for (int i = from; i < to; i++) {
      double x = force * felt.next(nextOfStroke() * swing.next());
      double ringing = modes[0].band(x) + modes[1].band(x) + modes[2].band(x) + modes[3].band(x);
      double y = gain * ((1 - direct) * ringing + direct * x);
      out[i] = depth == 0 ? y : y * (1 + depth * tremolo.next());
    }
  }

  private double nextOfStroke() {
    if (strokeEnded && bounces > 0) {
      bounces--;
      strokeEnded = false;
      place = 0;
    }
    place += strokeSpeed;
    if (place >= stroke.length()) {
      place = stroke.length() - 1;
      strokeEnded = true;
    } else if (place < 0) {
      place = 0;
    }
    int index = (int) place;
    return stroke.linear(index, place - index);
  }
}
