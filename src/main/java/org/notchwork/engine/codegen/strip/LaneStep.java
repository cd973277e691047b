package org.notchwork.engine.codegen.strip;

/**
 * One pass over some lanes.
 *
 * @param audio whether the lanes hold samples, and not a value for each period
 * @param reads the numbers of lanes; a call has {@link #NO_LANE} for an argument that is steady
 */
record LaneStep(Kind kind, Object subject, boolean audio, int[] reads, int[] writes) {
  static final int NO_LANE = -1;

  /** Whether it reads what another writes. */
  boolean needs(LaneStep earlier) {
    for (int read : reads) {
      for (int written : earlier.writes) {
        if (read == written && read != NO_LANE) {
          return true;
        }
      }
    }
    return false;
  }

  enum Kind {
    /** Fills a lane with a value that is steady, which is the subject. */
    SPREAD,
    /** Holds each period's value for its block. */
    HOLD,
    /** The subject is an operator. */
    COMBINE,
    /** Multiplies by a steady value, which is the subject. */
    SCALE,
    /** Adds one. */
    OFFSET,
    /** The subject is a pure function. */
    APPLY,
    /** The subject is the index of an instruction that calls an opcode. */
    CALL,
    /** A call that is performed together with the next step, which is one too. */
    PAIRED_CALL,
    /**
     * Leaves the last period in the subject, a variable, where the next note's init may read it
     * too.
     */
    KEEP,
    /** Reads the sums so far of the subject, a global signal. */
    READ_SEND,
    WRITE_SEND,
    /** Takes all that has been sent to the subject. */
    TAKE_RETURN,
    /** The subject is the number of an argument of xin. */
    XIN,
    XOUT;

    boolean isCall() {
      return this == CALL || this == PAIRED_CALL;
    }

    boolean usesSums() {
      return this == READ_SEND || this == WRITE_SEND || this == TAKE_RETURN;
    }
  }
}
