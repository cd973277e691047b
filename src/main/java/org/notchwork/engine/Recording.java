package org.notchwork.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.source.Problem;

/**
 * What a note did while it was rendered ahead of the others. Played back in the note's turn, it
 * gives the same sums in the same order, so the output does not depend on the number of threads.
 */
final class Recording {
  private static final int END_OF_PERIOD = -1;

  /** For each addition to the output, its position in the bus and its length. */
  private int[] script = new int[64];

  private double[] samples = new double[0];
  private final List<Problem> warnings = new ArrayList<>();
  private final List<Integer> warningPlaces = new ArrayList<>();
  private @Nullable Fault fault;
  private int scriptLength;
  private int scriptAt;
  private int sampleAt;

  void clear() {
    fault = null;
    scriptLength = 0;
    rewind();
  }

  void rewind() {
    scriptAt = 0;
    sampleAt = 0;
  }

  void add(int position, double[] signal, int from, int to) {
    int length = to - from;
    if (sampleAt + length > samples.length) {
      samples = Arrays.copyOf(samples, 2 * (sampleAt + length));
    }
    System.arraycopy(signal, from, samples, sampleAt, length);
    sampleAt += length;
    append(position);
    append(length);
  }

  void warn(Problem warning) {
    warnings.add(warning);
    warningPlaces.add(scriptLength);
  }

  void endPeriod() {
    append(END_OF_PERIOD);
  }

  /** Ends the recording in the middle of a period. */
  void fail(Fault cause) {
    fault = cause;
    endPeriod();
  }

  private void append(int entry) {
    if (scriptLength == script.length) {
      script = Arrays.copyOf(script, 2 * scriptLength);
    }
    script[scriptLength++] = entry;
  }

  /** Does what the next period did, which may be to throw its fault. */
  void playPeriod(double[] bus, Environment environment) {
    environment.outputBegun |= script[scriptAt] != END_OF_PERIOD;
    while (script[scriptAt] != END_OF_PERIOD) {
      int position = script[scriptAt++];
      int length = script[scriptAt++];
      Mixer.accumulate(samples, sampleAt, bus, position, length);
      sampleAt += length;
    }
    while (!warnings.isEmpty() && warningPlaces.get(0) <= scriptAt) {
      warningPlaces.remove(0);
      environment.reporter().report(warnings.remove(0));
    }
    if (++scriptAt == scriptLength && fault != null) {
      throw fault;
    }
  }
}
