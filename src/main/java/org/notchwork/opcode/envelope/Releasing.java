package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;

/** Segments of which the last waits for the note's release. A subclass gives them their shape. */
abstract class Releasing extends Segments {
  Releasing(Call call, String parameters, int count) {
    super(call, parameters, count);
  }

  /** Readies the last segment to set out from the present value. */
  abstract void release();

  /** Sets out on the present segment, which has {@link #stepsLeft} steps. */
  abstract void setOut();

  /** The value one step on. */
  abstract double after(double now);

  /** Coasts inside the present segment. */
  abstract int follow(double[] out, int from, int to);

  @Override
  final int coast(double[] out, int from, int to) {
    if (pending > 1 && instance.isReleasing()) {
      return from;
    }
    boolean rests = pending == 0 || (pending == 2 && stepsLeft == 0);
    return rests ? hold(out, from, to) : follow(out, from, endLeaving(1, from, to));
  }

  @Override
  protected final double at(int sample) {
    double before = value;
    boolean moves = pending > 0;
    if (pending > 1 && instance.isReleasing()) {
      pending = 1;
      segment = lengths.length - 1;
      release();
      moves = aim() || beginSegment();
    } else if (moves && --stepsLeft <= 0) {
      moves = beginSegment();
    }
    double now = value;
    if (moves) {
      value = after(now);
    }
    return isAudio() ? now : before;
  }

  /** Returns false at the end, and while waiting for the release. */
  private boolean beginSegment() {
    stepsLeft = 0;
    while (pending != 2 && --pending > 0) {
      segment++;
      if (aim()) {
        return true;
      }
    }
    return false;
  }

  /** Returns false for a segment of no length, which is jumped over. */
  private boolean aim() {
    stepsLeft = lengths[segment];
    if (stepsLeft == 0) {
      value = targets[segment];
    } else {
      setOut();
    }
    return stepsLeft != 0;
  }
}
