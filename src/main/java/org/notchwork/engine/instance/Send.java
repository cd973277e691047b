package org.notchwork.engine.instance;

import java.util.Arrays;

/**
 * A global signal, with what some instruments only add to it. Their notes can still be rendered
 * ahead, into a sum for each period, which joins the signal when that period comes.
 */
public final class Send {
  private final double[] signal;

  /** The span's periods, end to end. */
  private double[] sums = {};

  public Send(double[] signal) {
    this.signal = signal;
  }

  /** Where an instrument's instance adds to now. */
  public double[] sumFor(Activation instance) {
    Voice voice = (Voice) instance;
    return voice.periodOfSpan() == Voice.IN_STEP ? signal : voice.blockOf(this);
  }

  /** Copies out the sums of some periods, from the one that a voice has come to. */
  public void read(Activation voice, double[] into, int periods) {
    System.arraycopy(sums, startFor(voice), into, 0, periods * signal.length);
  }

  public void write(Activation voice, double[] from, int periods) {
    System.arraycopy(from, 0, sums, startFor(voice), periods * signal.length);
  }

  /** For a return that leaves the signal at 0 in each period: all that it would have read. */
  public void take(Activation voice, double[] into, int periods) {
    int start = startFor(voice);
    read(voice, into, periods);
    for (int i = 0; i < signal.length; i++) {
      into[i] += signal[i];
    }
    Arrays.fill(sums, start, start + periods * signal.length, 0);
  }

  private int startFor(Activation voice) {
    return ((Voice) voice).periodOfSpan() * signal.length;
  }

  public void makeRoom(int periods) {
    if (periods * signal.length > sums.length) {
      sums = new double[Math.max(periods * signal.length, 2 * sums.length)];
    }
  }

  public void deliver(int period) {
    double[] all = sums;
    for (int i = 0, start = period * signal.length; i < signal.length; i++) {
      signal[i] += all[start + i];
      all[start + i] = 0;
    }
  }
}
