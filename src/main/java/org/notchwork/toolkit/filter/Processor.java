package org.notchwork.toolkit.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;

/**
 * An opcode whose first input and first output are a-rate, and whose {@code perform} takes any
 * range of those two. In a strip it then works in the lanes themselves, with nothing copied.
 */
public abstract class Processor extends Opcode implements SelfContained {
  // For the length of a strip these are its lanes.
  protected double[] out;
  protected double[] in;

  protected Processor(Call call) {
    super(call);
    out = call.audioOut(0);
    in = call.audio(0);
  }

  /**
   * Whether, with steady arguments, one long range gives what its blocks would. Only the place may
   * move at which {@link Numbers#flush} ends a tail.
   */
  protected boolean ignoresBlocks() {
    return false;
  }

  /** False if a quirk reaches back to the block's first sample, wherever the range starts. */
  protected boolean worksInLanes() {
    return true;
  }

  @Override
  public void performStrip(Strip strip) {
    if (!worksInLanes() || !strip.hasOneSignalPath()) {
      strip.performEachPeriod();
      return;
    }
    double[] ownIn = in;
    double[] ownOut = out;
    in = strip.input(0);
    out = strip.output(0);
    if (ownIn == ownOut) { // some of Csound's opcodes sound different in place
      System.arraycopy(in, 0, out, 0, strip.frames());
      in = out;
    }
    try {
      if (ignoresBlocks() && strip.hasSteadyControls()) {
        perform(0, strip.frames());
        return;
      }
      for (int period = 0; period < strip.periods(); period++) {
        int start = strip.enter(period);
        perform(start, start + strip.ksmps());
      }
    } finally {
      in = ownIn;
      out = ownOut;
    }
  }
}
