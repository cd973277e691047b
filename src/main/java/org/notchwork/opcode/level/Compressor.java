package org.notchwork.opcode.level;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * compress: a gate and a soft-kneed compressor, led by the envelope of a side chain. Its decibels
 * are above one 16-bit step, so full scale is about 90. Those of compress2 are 90 lower.
 *
 * <p>Quirk, held gain: new knees or a new ratio count only once the envelope moves.
 */
final class Compressor extends Opcode {
  private static final double NEPERS_PER_DECIBEL = 0.11512925;
  private static final double LEAST_RATIO = 0.01;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Signal sideChain = call.signal("aSideChain");
  private final Control threshold = call.control("kThreshold");
  private final Control lowKnee = call.control("kLowKnee");
  private final Control highKnee = call.control("kHighKnee");
  private final Control ratio = call.control("kRatio");
  private final HalfLife attack = new HalfLife(call.control("kAttack"), 1 / instance.sampleRate());
  private final HalfLife release =
      new HalfLife(call.control("kRelease"), 1 / instance.sampleRate());
  private final Control lookAhead = call.control("iLookAhead");
  private final double zeroDecibels;
  private final DelayLine delayed = new DelayLine();
  private final SlidingPeak coming = new SlidingPeak();
  private double[] levels = {};
  private double[] peaks = {};
  private double designedThreshold = Double.NaN;
  private double designedKnee = Double.NaN;
  private double gateLevel;
  private double kneeLevel;
  private double envelope;
  private boolean envelopeMoved;
  private double gain;

  private Compressor(Call call, double zeroDecibels) {
    super(call);
    this.zeroDecibels = zeroDecibels;
  }

  /** The orchestra's 0 dB is {@code zeroDecibels} above one step. */
  static Form form(double zeroDecibels) {
    return Form.of(call -> new Compressor(call, zeroDecibels));
  }

  @Override
  public void init() {
    delayed.reset(Math.max(Math.rint(lookAhead.get() * instance.sampleRate()), 1));
    coming.reset(delayed.length());
    envelope = 0;
    envelopeMoved = false;
  }

  @Override
  public void perform(int from, int to) {
    delayed.requireInitialised();
    if (threshold.get() != designedThreshold || lowKnee.get() != designedKnee) {
      designedThreshold = threshold.get();
      designedKnee = lowKnee.get();
      gateLevel = Math.exp((designedThreshold + zeroDecibels) * NEPERS_PER_DECIBEL);
      kneeLevel = Math.exp((designedKnee + zeroDecibels) * NEPERS_PER_DECIBEL);
    }
    if (levels.length < to) {
      levels = new double[out.samples().length];
      peaks = new double[levels.length];
    }
    coming.push(sideChain.samples(), 32768 / instance.setup().fullScale(), levels, peaks, from, to);
    delayed.exchange(in.samples(), out.samples(), from, to);
    applyGains(out.samples(), from, to);
  }

  private void applyGains(double[] samples, int from, int to) {
    double limited = Math.max(ratio.get(), LEAST_RATIO);
    double slope = NEPERS_PER_DECIBEL * (1 - limited) / limited;
    double knee = Math.max(highKnee.get() - designedKnee, 0);
    double attackPole = attack.pole();
    double releasePole = release.pole();
    double y = envelope;
    for (int i = from; i < to; i++) {
      double level = levels[i];
      if (level > y || y > peaks[i]) {
        double pole = level > y ? attackPole : releasePole;
        y = Numbers.flush((1 - pole) * level + pole * y);
        envelopeMoved = true;
      }
      samples[i] =
          y > kneeLevel ? samples[i] * gain(y, slope, knee) : y < gateLevel ? 0 : samples[i];
    }
    envelope = y;
  }

  private double gain(double level, double slope, double knee) {
    if (envelopeMoved) {
      envelopeMoved = false;
      double excess =
          Math.log(level + 0.001) * (1 / NEPERS_PER_DECIBEL) - (designedKnee + zeroDecibels);
      gain = Math.exp(slope * (excess < knee ? excess * excess / (2 * knee) : excess - knee / 2));
    }
    return gain;
  }

  /** A time in which the envelope covers half its way. */
  private static final class HalfLife {
    private final Control seconds;
    private final double samplePeriod;
    private double designedSeconds = Double.NaN;
    private double pole;

    HalfLife(Control seconds, double samplePeriod) {
      this.seconds = seconds;
      this.samplePeriod = samplePeriod;
    }

    double pole() {
      if (seconds.get() != designedSeconds) {
        designedSeconds = seconds.get();
        pole = designedSeconds < samplePeriod ? 0 : Math.pow(0.5, samplePeriod / designedSeconds);
      }
      return pole;
    }
  }
}
