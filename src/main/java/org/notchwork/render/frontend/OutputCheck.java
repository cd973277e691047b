package org.notchwork.render.frontend;

import java.util.Arrays;
import org.notchwork.unit.Setup;

/**
 * Finds out whether an output is silent, or only its input at some gain. For output y and input x
 * of a channel, what no gain explains has the energy Σy² − (Σxy)² / Σx².
 */
final class OutputCheck {
  /** -140 dB, which is above the noise that keeps filters from subnormal numbers. */
  private static final double SILENCE = 1e-7;

  /** -80 dB. */
  private static final double UNEXPLAINED_SHARE = 1e-8;

  private final Setup setup;
  private final double[] inputEnergy;
  private final double[] outputEnergy;
  private final double[] products;

  /** The most energy in one block of one channel. */
  private double loudest;

  OutputCheck(Setup setup) {
    this.setup = setup;
    inputEnergy = new double[setup.channels()];
    outputEnergy = new double[setup.channels()];
    products = new double[setup.channels()];
  }

  /** Takes one period's interleaved input, and its block of the output. */
  void hear(double[] input, double[] bus, int position) {
    int inputs = setup.inputChannels();
    for (int channel = 0; channel < products.length; channel++) {
      int from = position + channel * setup.ksmps();
      double xx = 0;
      double yy = 0;
      double xy = 0;
      int at = inputs == 0 ? 0 : channel % inputs;
      for (int i = from; i < from + setup.ksmps(); i++, at += inputs) {
        double x = inputs == 0 ? 0 : input[at];
        xx += x * x;
        yy += bus[i] * bus[i];
        xy += x * bus[i];
      }
      inputEnergy[channel] += xx;
      outputEnergy[channel] += yy;
      products[channel] += xy;
      loudest = Math.max(loudest, yy);
    }
  }

  boolean isSilent() {
    return Math.sqrt(loudest) <= SILENCE * setup.fullScale();
  }

  boolean isBroken() {
    return !Double.isFinite(loudest);
  }

  boolean hadInput() {
    return Arrays.stream(inputEnergy).sum() > 0;
  }

  boolean isDry() {
    double explained = 0;
    for (int i = 0; i < products.length; i++) {
      explained += inputEnergy[i] > 0 ? products[i] * products[i] / inputEnergy[i] : 0;
    }
    return explained >= (1 - UNEXPLAINED_SHARE) * Arrays.stream(outputEnergy).sum();
  }
}
