package org.notchwork.engine.context;

import org.notchwork.unit.Setup;

/** How far the performance has come, in samples and, when a tempo is given, in beats. */
public final class Clock {
  /** A note ends at the period boundary nearest to its end; the excess absorbs rounding. */
  private static final double HALF_A_PERIOD = 0.505;

  private final Setup setup;
  private double beatsPerPeriod;
  private long samplesPerBeat = 1;
  private long period;
  private double beat;
  private long markedPeriod;
  private double markedBeat;
  private double sectionStart;
  private double sectionStartBeat;

  Clock(Setup setup) {
    this.setup = setup;
    setTempo(setup.tempo());
  }

  /** Ignores a tempo that is not above 0. */
  public void setTempo(double tempo) {
    if (tempo > 0) {
      beatsPerPeriod = tempo / (60 * setup.controlRate());
      samplesPerBeat = Math.max(1, (long) (setup.sampleRate() * 60 / tempo));
    }
  }

  public boolean countsBeats() {
    return setup.tempo() > 0;
  }

  public void tick() {
    period++;
    beat += beatsPerPeriod;
  }

  public void tick(int periods) {
    period += periods;
    for (int i = 0; i < periods && beatsPerPeriod != 0; i++) {
      beat += beatsPerPeriod; // rounded at each period, as Csound's is
    }
  }

  /** Remembers the time, for {@link #swapWithMark}. */
  public void mark() {
    markedPeriod = period;
    markedBeat = beat;
  }

  /** Goes to the marked time, and marks the one that it leaves. */
  public void swapWithMark() {
    long wantedPeriod = markedPeriod;
    double wantedBeat = markedBeat;
    mark();
    period = wantedPeriod;
    beat = wantedBeat;
  }

  public void startSection() {
    sectionStart = seconds();
    sectionStartBeat = beat;
  }

  /** The number of control periods begun. */
  public long period() {
    return period;
  }

  public double sample() {
    return period * setup.ksmps();
  }

  public double seconds() {
    return sample() / setup.sampleRate();
  }

  public double sectionStart() {
    return sectionStart;
  }

  public double sectionStartBeat() {
    return sectionStartBeat;
  }

  public double tempo() {
    return countsBeats() ? 60 * setup.sampleRate() / samplesPerBeat : 60;
  }

  public double secondsIn(double beats) {
    return beats * samplesPerBeat / setup.sampleRate();
  }

  /** The beat at which something that starts at a time and lasts some seconds is over. */
  public double beatAfter(double start, double duration) {
    double startBeat = (start * setup.sampleRate() - sample()) / samplesPerBeat + beat;
    return startBeat + duration * setup.sampleRate() / samplesPerBeat;
  }

  public double beatIn(int periods) {
    return beat + beatsPerPeriod * periods;
  }

  /** Whether a note that ends at a moment, given both ways, is over. */
  public boolean hasReached(double time, double timeInBeats) {
    return countsBeats()
        ? timeInBeats <= beat + HALF_A_PERIOD * beatsPerPeriod
        : time <= (sample() + setup.ksmps() * HALF_A_PERIOD) / setup.sampleRate();
  }

  /** The periods until a moment, given both ways: to the nearest, or the one that holds it. */
  public long periodsUntil(double time, double timeInBeats) {
    double samples = time * setup.sampleRate() - sample();
    double periods =
        countsBeats() ? (timeInBeats - beat) / beatsPerPeriod : samples / setup.ksmps();
    if (!setup.sampleAccurate()) {
      return (long) (periods + (periods < 0 ? -0.5 : 0.5));
    }
    double nudge = 0.5 / setup.sampleRate();
    return (long) (countsBeats() ? periods : Math.floor((samples + nudge) / setup.ksmps()));
  }
}
