package org.notchwork.opcode.filter;

import org.notchwork.toolkit.filter.Processor;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/** The arguments of tonex and atonex. */
abstract class OnePoleCascade extends Processor {
  static final String SIGNATURE = "aOut <- aIn, xCutoff, iStages=0, iSkip=0";

  final Signal cutoff;
  final Stages stages;

  OnePoleCascade(Call call) {
    super(call);
    cutoff = call.signal(1);
    stages = new Stages(call.control(2), call.control(3), 1);
  }
}
