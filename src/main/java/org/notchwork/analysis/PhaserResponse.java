package org.notchwork.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.notchwork.dsp.Phaser1;
import org.notchwork.dsp.Phaser2;

/**
 * The exact frequency response of (1 − mix)·dry + mix·wet, where wet is a phaser whose parameters
 * stand still. Immutable.
 */
public final class PhaserResponse {
  /**
   * A local minimum of the gain.
   *
   * @param hertz where it is
   * @param depthDb the gain there, no lower than {@link #FLOOR_DB}
   */
  public record Notch(double hertz, double depthDb) {}

  /** The gain given for a perfect cancellation. */
  public static final double FLOOR_DB = -200;

  private final double sampleRate;
  private final DoubleUnaryOperator chainPhase;
  private final double feedback;
  private final double mix;

  private PhaserResponse(
      double sampleRate, DoubleUnaryOperator chainPhase, double feedback, double mix) {
    this.sampleRate = sampleRate;
    this.chainPhase = chainPhase;
    this.feedback = feedback;
    this.mix = mix;
  }

  /**
   * The phaser1 opcode, with no feedback and an equal mix.
   *
   * @param sampleRate in Hz
   * @param hertz its kfreq, above 0
   * @param order the number of stages, from 1 to 4999
   * @return the response
   */
  public static PhaserResponse ofPhaser1(double sampleRate, double hertz, int order) {
    requireOrder(order, Phaser1.MAX_ORDER);
    double w = Math.PI * positive("the frequency", hertz) / positive("the sample rate", sampleRate);
    // With β = (1 − w)/(1 + w), a stage (β − 1/z)/(1 − β/z) has this phase.
    return new PhaserResponse(
        sampleRate,
        omega -> order * (Math.PI - 2 * Math.atan2(Math.sin(omega / 2), w * Math.cos(omega / 2))),
        0,
        0.5);
  }

  /**
   * The phaser2 opcode, with no feedback and an equal mix.
   *
   * @param sampleRate in Hz
   * @param hertz its kfreq, above 0
   * @param order the number of sections, from 1 to 2499
   * @param q their Q, above 0
   * @param mode 1 for sections at hertz·(1 + separation·j), 2 for hertz·separation^j
   * @param separation its ksep, whose sign is ignored
   * @return the response
   */
  public static PhaserResponse ofPhaser2(
      double sampleRate, double hertz, int order, double q, int mode, double separation) {
    requireOrder(order, Phaser2.MAX_ORDER);
    positive("the frequency", hertz);
    if ((mode != 1 && mode != 2) || !Double.isFinite(separation)) {
      throw new IllegalArgumentException(
          "the mode must be 1 or 2 and the separation finite, not " + mode + " and " + separation);
    }
    double[] centres = new double[order];
    double step = Math.abs(separation);
    Arrays.setAll(centres, j -> hertz * (mode == 1 ? 1 + step * j : Math.pow(step, j)));
    return ofSections(sampleRate, centres, q);
  }

  /**
   * phaser2 sections at any frequencies, with no feedback and an equal mix.
   *
   * @param sampleRate in Hz
   * @param hertz each section's frequency, 0 or more
   * @param q their Q, above 0
   * @return the response
   */
  public static PhaserResponse ofSections(double sampleRate, double[] hertz, double q) {
    requireOrder(hertz.length, Phaser2.MAX_ORDER);
    if (!Arrays.stream(hertz).allMatch(f -> f >= 0)) {
      throw new IllegalArgumentException("each section's frequency must be 0 or more");
    }
    double perHertz = 2 * Math.PI / positive("the sample rate", sampleRate);
    Sections sections =
        new Sections(Arrays.stream(hertz).map(f -> f * perHertz).toArray(), positive("Q", q));
    return new PhaserResponse(sampleRate, sections::phase, 0, 0.5);
  }

  static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be above 0, not " + value);
    }
    return value;
  }

  private static void requireOrder(int order, int most) {
    if (order < 1 || order > most) {
      throw new IllegalArgumentException("the order must be from 1 to " + most + ", not " + order);
    }
  }

  /**
   * Feeds the wet output back to the chain's input, one sample later.
   *
   * @param gain any finite number; see {@link #isStable}
   * @return the response with that feedback
   */
  public PhaserResponse withFeedback(double gain) {
    if (!Double.isFinite(gain)) {
      throw new IllegalArgumentException("the feedback must be a finite number, not " + gain);
    }
    return new PhaserResponse(sampleRate, chainPhase, gain, mix);
  }

  /**
   * Sets the balance.
   *
   * @param wet from 0, only dry, to 1, only wet
   * @return the response with that mix
   */
  public PhaserResponse withMix(double wet) {
    if (!(wet >= 0 && wet <= 1)) {
      throw new IllegalArgumentException("the mix must be from 0 to 1, not " + wet);
    }
    return new PhaserResponse(sampleRate, chainPhase, feedback, wet);
  }

  /** {@return the sample rate, in Hz} */
  public double sampleRate() {
    return sampleRate;
  }

  /** {@return whether the output dies away; the chain's gain is 1, so the feedback decides} */
  public boolean isStable() {
    return Math.abs(feedback) < 1;
  }

  /**
   * The gain at one frequency.
   *
   * @param hertz from 0 to half the sample rate
   * @return in dB, no lower than {@link #FLOOR_DB}
   */
  public double gainDb(double hertz) {
    return decibels(at(omegaOf(hertz)).abs());
  }

  /**
   * The phase at one frequency.
   *
   * @param hertz from 0 to half the sample rate
   * @return in degrees, from -180 to 180
   */
  public double phaseDegrees(double hertz) {
    return Math.toDegrees(at(omegaOf(hertz)).getArgument());
  }

  /** {@return every notch above 0 Hz and below half the sample rate, from the lowest up} */
  public List<Notch> notches() {
    List<Notch> notches = new ArrayList<>();
    for (double omega : extremes().minima()) {
      notches.add(new Notch(omega * sampleRate / (2 * Math.PI), decibels(at(omega).abs())));
    }
    return notches;
  }

  /** {@return the highest gain at any frequency, in dB} */
  public double peakGainDb() {
    return decibels(extremes().highest());
  }

  private Extremes extremes() {
    return new Extremes(
        chainPhase, (omega, phase) -> at(omega, phase).abs(), Math.abs(1 - Math.abs(feedback)));
  }

  private double omegaOf(double hertz) {
    if (!(hertz >= 0 && hertz <= sampleRate / 2)) {
      throw new IllegalArgumentException(
          "the frequency must be from 0 to " + sampleRate / 2 + " Hz, not " + hertz);
    }
    return Math.min(Math.PI, 2 * Math.PI * hertz / sampleRate);
  }

  private Complex at(double omega) {
    return at(omega, chainPhase.applyAsDouble(omega));
  }

  private Complex at(double omega, double phase) {
    Complex loop =
        new Complex(1 - feedback * Math.cos(phase - omega), -feedback * Math.sin(phase - omega));
    Complex chain = new Complex(Math.cos(phase), Math.sin(phase));
    return (loop.abs() == 0 ? new Complex(Double.MAX_VALUE) : chain.divide(loop))
        .multiply(mix)
        .add(1 - mix);
  }

  private static double decibels(double gain) {
    return Math.max(FLOOR_DB, 20 * Math.log10(gain));
  }
}
