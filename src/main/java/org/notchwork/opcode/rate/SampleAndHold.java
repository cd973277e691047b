package org.notchwork.opcode.rate;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** samphold: follows its input while the gate is above 0, and holds it otherwise. */
final class SampleAndHold extends AnyRate {
  private final Signal in = call.signal("xIn");
  private final Signal gate = call.signal("xGate");
  private final Control first = call.control("iFirst=0");
  private final Control skip = call.control("iSkip=0");
  private double held;

  SampleAndHold(Call call) {
    super(call);
    if ((in.isAudio() || gate.isAudio()) && !isAudio()) {
      call.needsBlocks(); // it takes each block's first sample
    }
  }

  @Override
  protected void start() {
    if (skip.get() == 0) {
      held = first.get();
    }
  }

  @Override
  protected double at(int sample) {
    if (gate.at(sample) > 0) {
      held = in.at(sample);
    }
    return held;
  }
}
