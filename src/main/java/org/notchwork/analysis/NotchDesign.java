package org.notchwork.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The phaser2 section frequencies that put the notches of dry plus wet where they are wanted.
 *
 * <p>Notch k is where the chain lags by (2k + 1)·π. At a high Q each section sits on its own notch.
 * That solution is followed down in Q by Newton's method, until it reaches the Q that was asked for
 * or ends, which it does where two sections meet.
 */
public final class NotchDesign {
  /** The most notches in one design. */
  public static final int MAX_NOTCHES = 64;

  private static final double CLOSE_ENOUGH = 1e-8;
  private static final double NUDGE = 1e-6;
  private static final double SMALLEST_Q_STEP = 1e-6;
  private static final int NEWTON_STEPS = 12;

  private final double[] targets;
  private final double perHertz;
  private final double wantedQ;
  private double[] centres;
  private double reachedQ;

  private NotchDesign(double sampleRate, double[] notches, double q) {
    perHertz = 2 * Math.PI / sampleRate;
    targets = Arrays.stream(notches).map(hertz -> hertz * perHertz).toArray();
    wantedQ = q;
    centres = targets.clone();
    reachedQ = q;
    for (int k = 0; k < targets.length; k++) {
      double above = k + 1 < targets.length ? targets[k + 1] : Math.PI;
      reachedQ = Math.max(reachedQ, 10.0 * targets.length * above / (above - targets[k]));
    }
    if (!moveTo(reachedQ)) {
      throw new IllegalArgumentException(
          "these notches are too close to each other, to 0 Hz or to half the sample rate");
    }
    for (double step = 0.25; reachedQ > q && step > SMALLEST_Q_STEP; ) {
      step = moveTo(Math.max(q, reachedQ * (1 - step))) ? Math.min(0.25, step * 1.5) : step / 2;
    }
  }

  /**
   * Solves for one section per notch, with no feedback.
   *
   * @param sampleRate in Hz
   * @param notchesHz from 1 to 64 different frequencies, above 0 and below half the sample rate
   * @param q of every section, above 0
   * @return the design, which may not {@linkplain #exists exist}
   */
  public static NotchDesign of(double sampleRate, double[] notchesHz, double q) {
    PhaserResponse.positive("the sample rate", sampleRate);
    double[] notches = Arrays.stream(notchesHz).sorted().distinct().toArray();
    if (notches.length != notchesHz.length || notches.length < 1 || notches.length > MAX_NOTCHES) {
      throw new IllegalArgumentException(
          "give from 1 to " + MAX_NOTCHES + " notches, each only once");
    }
    if (!(notches[0] > 0 && notches[notches.length - 1] < sampleRate / 2)) {
      throw new IllegalArgumentException(
          "each notch must be above 0 and below " + sampleRate / 2 + " Hz");
    }
    return new NotchDesign(sampleRate, notches, PhaserResponse.positive("Q", q));
  }

  /** {@return whether there is a solution at the Q that was asked for} */
  public boolean exists() {
    return reachedQ == wantedQ;
  }

  /**
   * {@return the Q asked for if it has a solution; else the lowest that has, up to three digits}
   */
  public double q() {
    return exists()
        ? wantedQ
        : new BigDecimal(reachedQ).round(new MathContext(3, RoundingMode.UP)).doubleValue();
  }

  /**
   * The solution.
   *
   * @return the section frequencies in Hz, from the lowest up
   * @throws IllegalStateException if none {@linkplain #exists exists}
   */
  public double[] sectionsHz() {
    if (!exists()) {
      throw new IllegalStateException("these notches need a Q of at least " + q());
    }
    return Arrays.stream(centres).map(centre -> centre / perHertz).sorted().toArray();
  }

  private boolean moveTo(double q) {
    double[] guess = centres.clone();
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Sections chain = new Sections(guess, q);
      double[] errors = new double[targets.length];
      Arrays.setAll(errors, k -> chain.phase(targets[k]) + (2 * k + 1) * Math.PI);
      if (Arrays.stream(errors)
          .allMatch(error -> Math.abs(error) < CLOSE_ENOUGH * Math.max(1, q))) {
        centres = guess;
        reachedQ = q;
        return true;
      }
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(slopes(guess, q), false)).getSolver();
      if (!solver.isNonSingular()) {
        return false;
      }
      double[] changes = solver.solve(new ArrayRealVector(errors, false)).toArray();
      if (!Arrays.stream(changes).allMatch(change -> Math.abs(change) < 1)) {
        return false;
      }
      Arrays.setAll(guess, j -> guess[j] * Math.exp(-changes[j]));
    }
    return false;
  }

  /** How the phase at each notch moves with the logarithm of each section's frequency. */
  private double[][] slopes(double[] at, double q) {
    double nudge = NUDGE / Math.max(1, Math.sqrt(q));
    double[][] slopes = new double[targets.length][at.length];
    for (int j = 0; j < at.length; j++) {
      Sections higher = new Sections(new double[] {at[j] * (1 + nudge)}, q);
      Sections lower = new Sections(new double[] {at[j] * (1 - nudge)}, q);
      for (int k = 0; k < targets.length; k++) {
        slopes[k][j] = (higher.phase(targets[k]) - lower.phase(targets[k])) / (2 * nudge);
      }
    }
    return slopes;
  }
}
