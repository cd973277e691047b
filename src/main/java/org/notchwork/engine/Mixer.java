package org.notchwork.engine;

/** Adds an instance's signals to the audio output. */
public final class Mixer {
  private final Instance instance;
  private final boolean hasEdges;

  Mixer(Instance instance) {
    this.instance = instance;
    hasEdges = instance.setup().sampleAccurate();
  }

  /** Adds a range of a block to a channel, which is counted from 0 and must exist. */
  public void add(int channel, double[] signal, int from, int to) {
    Note note = instance.note();
    // Csound lays channels out by the local ksmps, which scrambles them under a UDO's setksmps.
    int start = note.busPosition + channel * instance.ksmps();
    double[] bus = note.bus;
    for (int i = from; i < to; i++) {
      bus[start + i] += signal[i];
    }
    if (hasEdges) {
      instance.environment().outputBegun = true;
    }
  }

  /** Whether nothing has been added in this period. Known only if sample-accurate and in step. */
  public boolean isUntouched() {
    return !instance.environment().outputBegun;
  }
}
