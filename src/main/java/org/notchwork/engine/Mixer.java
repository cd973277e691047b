package org.notchwork.engine;

/** Adds an instance's signals to the audio output. */
public final class Mixer {
  private final Instance instance;

  Mixer(Instance instance) {
    this.instance = instance;
  }

  /** Adds a range of a block to a channel, which is counted from 0 and must exist. */
  public void add(int channel, double[] signal, int from, int to) {
    Note note = instance.note();
    // Csound lays channels out by the local ksmps, which scrambles them under a UDO's setksmps.
    int start = note.busPosition + channel * instance.ksmps();
    Recording recording = note.recording;
    if (recording == null) {
      instance.environment().outputBegun = true;
      accumulate(signal, from, note.bus, start + from, to - from);
    } else {
      recording.add(start + from, signal, from, to);
    }
  }

  /** Whether nothing has been added in this period. Only a note that keeps in step may ask. */
  public boolean isUntouched() {
    return !instance.environment().outputBegun;
  }

  static void accumulate(double[] source, int from, double[] bus, int position, int length) {
    for (int i = 0; i < length; i++) {
      bus[position + i] += source[from + i];
    }
  }
}
