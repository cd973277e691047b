package org.notchwork.unit;

/**
 * A row of whole periods, as one call of a {@link SelfContained} opcode sees it. Each argument has
 * a lane: an a-rate one holds the periods' blocks end to end, and any other one value for each
 * period. A lane may be longer than that, and an output's lane is never an input's.
 */
public interface Strip {
  int periods();

  /** The length of each block. */
  int ksmps();

  /** The samples of an a-rate lane. */
  default int frames() {
    return periods() * ksmps();
  }

  /** Whether an input may change within the strip. If not, its {@code Control} holds its value. */
  boolean varies(int input);

  /** To be read only. */
  double[] input(int index);

  /**
   * An amplitude for each period: an input's own, or 1 if it is a-rate and left to {@link
   * #amplify}.
   */
  double[] gains(int input);

  double[] output(int index);

  /** Multiplies the first output by an input of any rate. */
  void amplify(int input);

  /** Adds a number to the first output. */
  void raise(double offset);

  /** Whether no argument is a-rate but the first input and the one output. */
  boolean hasOneSignalPath();

  /** Whether no k-rate input may change. */
  boolean hasSteadyControls();

  boolean hasAudioInputs();

  /**
   * Gives the k-rate inputs their values for a period, and the instance its time, so that the
   * opcode's ordinary loop can run on that period's part of the lanes. Returns where that starts.
   */
  int enter(int period);

  /** Performs the call in the ordinary way, once for each period, through its variables. */
  void performEachPeriod();
}
