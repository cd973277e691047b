package org.notchwork.unit;

/** Adds an instance's signals to the audio output. */
public interface Mixer {
  /** Adds a range of a block to a channel, which is counted from 0 and must exist. */
  void add(int channel, double[] signal, int from, int to);

  /** Copies out a range of what a channel holds so far. See {@link Call#sharedMixer}. */
  void read(int channel, double[] signal, int from, int to);

  /** Quirk: some opcodes take every local block of a period for its first. */
  Mixer atPeriodStart();

  /** Whether nothing has been added in this period. Known only if sample-accurate and exclusive. */
  boolean isUntouched();
}
