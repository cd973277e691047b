package org.notchwork.dsp;

import java.util.Objects;
import org.notchwork.dsp.cascade.SecondOrderCascade;

/**
 * Csound's phaser2: second-order all-pass sections at spaced frequencies, one for each notch.
 *
 * <p>The sections pull each other's notches, which therefore lie at the sections' frequencies only
 * when Q is high. As in Csound, a section above half the sample rate folds back.
 *
 * <p><b>Do not let the frequency jump.</b> A low section holds far more than it gives out, and a
 * jump upwards lets that loose. High feedback makes it worse: at 0.9, steps between 200 and 4000 Hz
 * turn a sine of 0.3 into peaks above 50. That is in the equations, so Csound does it too. Glide in
 * equal ratios, for each sample:
 *
 * <pre>{@code
 * hertz *= Math.pow(target / hertz, 1 / (0.1 * sampleRate)); // a time constant of 0.1 s
 * wet = phaser.process(dry, hertz);
 * }</pre>
 */
public final class Phaser2 extends Phaser {
  /** The most sections. */
  public static final int MAX_ORDER = 2499;

  /** Where section j = 0, 1, … lies, given the frequency f and the separation s. */
  public enum Spacing {
    /** At f·(1 + s·j): Csound's imode 1. */
    LINEAR,
    /** At f·s^j: Csound's imode 2. */
    GEOMETRIC
  }

  /** The highest section's frequency is held below this, where doubles would overflow. */
  private static final double WIDEST_SPREAD = 1e200;

  private final SecondOrderCascade cascade;
  private double q = 1;
  private double separation = 1;
  private Spacing spacing = Spacing.LINEAR;

  /**
   * Makes a phaser at rest, with a Q of 1 and sections on the harmonics of its frequency.
   *
   * @param sampleRate in Hz, above 0
   * @param order the number of sections, from 1 to {@link #MAX_ORDER}
   * @throws IllegalArgumentException if either is out of range
   */
  public Phaser2(double sampleRate, int order) {
    this(new SecondOrderCascade(sampleRate), sampleRate, order);
  }

  private Phaser2(SecondOrderCascade cascade, double sampleRate, int order) {
    super(cascade, sampleRate, order, MAX_ORDER);
    this.cascade = cascade;
  }

  /** {@return each section's frequency divided by its bandwidth} */
  public double q() {
    return q;
  }

  /**
   * Sets Csound's kq. A higher Q makes narrower notches.
   *
   * @param q above 0
   * @throws IllegalArgumentException if it is out of range
   */
  public void setQ(double q) {
    require(q > 0 && Double.isFinite(q), "Q", q, "above 0");
    this.q = q;
    changed();
  }

  /** {@return the separation of the sections} */
  public double separation() {
    return separation;
  }

  /**
   * Sets Csound's ksep; see {@link Spacing}. A geometric series that would overflow is narrowed.
   *
   * @param separation from 0 to 1000
   * @throws IllegalArgumentException if it is out of range
   */
  public void setSeparation(double separation) {
    require(separation >= 0 && separation <= 1000, "the separation", separation, "from 0 to 1000");
    this.separation = separation;
    changed();
  }

  /** {@return how the sections are spaced} */
  public Spacing spacing() {
    return spacing;
  }

  /**
   * Sets Csound's imode.
   *
   * @param spacing how the sections are spaced
   */
  public void setSpacing(Spacing spacing) {
    this.spacing = Objects.requireNonNull(spacing);
    changed();
  }

  @Override
  void tune() {
    boolean linear = spacing == Spacing.LINEAR;
    boolean mayOverflow = !linear && separation > 1 && order() > 64;
    double apart =
        mayOverflow ? Math.min(separation, Math.pow(WIDEST_SPREAD, 1.0 / order())) : separation;
    cascade.tune(frequency(), q, linear, apart, feedback());
  }
}
