package org.notchwork.dsp;

import org.notchwork.dsp.cascade.FirstOrderCascade;

/**
 * Csound's phaser1: identical first-order all-pass stages, two for each notch.
 *
 * <pre>{@code
 * Phaser1 phaser = new Phaser1(44100, 6);
 * phaser.setFrequency(800);
 * phaser.setFeedback(0.6);
 * phaser.process(dry, wet, 0, dry.length);
 * }</pre>
 *
 * <p>A stage is y[n] = β·(x[n] + y[n-1]) - x[n-1], with β = (1 - w) / (1 + w) and w = π·f / sr. It
 * inverts low frequencies, so an odd order has a notch at 0 Hz.
 */
public final class Phaser1 extends Phaser {
  /** The most stages. */
  public static final int MAX_ORDER = 4999;

  private final FirstOrderCascade cascade;

  /**
   * Makes a phaser at rest.
   *
   * @param sampleRate in Hz, above 0
   * @param order the number of stages, from 1 to {@link #MAX_ORDER}
   * @throws IllegalArgumentException if either is out of range
   */
  public Phaser1(double sampleRate, int order) {
    this(new FirstOrderCascade(sampleRate), sampleRate, order);
  }

  private Phaser1(FirstOrderCascade cascade, double sampleRate, int order) {
    super(cascade, sampleRate, order, MAX_ORDER);
    this.cascade = cascade;
  }

  @Override
  void tune() {
    cascade.tune(frequency(), feedback());
  }
}
