package org.notchwork.engine.instance;

import org.jspecify.annotations.Nullable;

/**
 * An instance's performance pass for the present note, in up to two parts. The lead is the
 * statements that share state with other notes, and what they need. It goes first, in step with the
 * other notes, and records its results. The rest is taken a statement at a time, over many periods.
 */
public interface StripCode {
  /** For {@link #perform}: the lead went through the whole body. */
  int WHOLE_BODY = Integer.MAX_VALUE;

  /** The lanes in which a user-defined opcode finds its arguments and leaves its results. */
  interface Arguments {
    /** Null for one that holds throughout the strip. */
    double @Nullable [] input(int index);

    double @Nullable [] output(int index);

    /** Says how many periods of the outputs were made before a fault. */
    void failedAfter(int periods);
  }

  Usage restUsage();

  /** How many numbers the lead records in each period. */
  int recordWidth();

  boolean hasLead();

  /** Gives the lead room to record some periods. */
  void recordIn(double[] room, int start, int periods);

  /** Performs the lead for a period of the span. */
  void lead(int period);

  /** The lanes that {@link #perform} takes. */
  int lanes();

  /**
   * Performs the rest, for the periods that follow the instance's present one.
   *
   * @param stop the instruction at which the lead ended the note, in a strip of that one period
   * @param arguments those of the call, if this is a user-defined opcode
   */
  void perform(Lanes lanes, int periods, int stop, @Nullable Arguments arguments);
}
