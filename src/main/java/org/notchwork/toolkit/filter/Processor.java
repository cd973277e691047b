package org.notchwork.toolkit.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;

/** An opcode whose first input and first output are a-rate. */
public abstract class Processor extends Opcode {
  protected final double[] out = call.audioOut("aOut");
  protected final double[] in = call.audio("aIn");

  protected Processor(Call call) {
    super(call);
  }
}
