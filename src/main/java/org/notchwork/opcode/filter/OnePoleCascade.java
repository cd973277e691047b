package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** The arguments of tonex and atonex, whose quirks go by blocks. */
abstract class OnePoleCascade extends Opcode {
  final double[] out = call.audioOut("aOut");
  final double[] in = call.audio("aIn");
  final Signal cutoff = call.signal("xCutoff");
  final Stages stages = new Stages(call.control("iStages=0"), call.control("iSkip=0"), 1);

  OnePoleCascade(Call call) {
    super(call);
  }
}
