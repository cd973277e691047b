package org.notchwork.engine.plan;

import java.util.List;
import org.notchwork.lang.orchestra.Value.Variable;

/**
 * One pass over some lanes.
 *
 * @param at the instruction that it belongs to
 * @param audio whether the lanes hold samples, and not a value for each period; for a call, whether
 *     all that changes among its arguments is in lanes
 * @param reads the numbers of lanes, with {@link #NO_LANE} for an argument that is steady
 */
public record LaneStep(
    Kind kind, Object subject, int at, boolean audio, int[] reads, int[] writes) {
  public static final int NO_LANE = -1;

  /** The subject of a {@link Kind#LOOP}, with the variables of its lanes. */
  public record Loop(Excerpt code, List<Variable> inputs, List<Variable> outputs) {}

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

  /** What a step does, and what its subject is. */
  public enum Kind {
    /** Carries out an assignment once, since its value is steady. */
    EVALUATE,
    /** Fills a lane with a steady value. */
    SPREAD,
    /** Holds each period's value for its block. */
    HOLD,
    /** The subject is an operator. */
    COMBINE,
    /** Multiplies by a steady value. */
    SCALE,
    /** Adds one. */
    OFFSET,
    /** The subject is a pure function. */
    APPLY,
    /** The subject is the call of an opcode. */
    CALL,
    /** A call that is performed together with the next step, which is one too. */
    PAIRED_CALL,
    /** Takes some instructions period by period. */
    LOOP,
    /** Fills a lane with what the lead has recorded. The subject is its place in the record. */
    REPLAY,
    /** Leaves the last period in a variable, where the next note's init may read it too. */
    KEEP,
    /** The subject is the number of an argument of xin. */
    XIN,
    XOUT
  }
}
