package org.notchwork.opcode.level;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/** scale: maps a value from one range to another. */
final class Rescale extends AnyRate {
  private final Signal in = call.signal("kIn");
  private final Signal outMost = call.signal("kMax");
  private final Signal outLeast = call.signal("kMin");
  private final Signal inMost = call.signal("kInMax=1");
  private final Signal inLeast = call.signal("kInMin=0");

  Rescale(Call call) {
    super(call);
  }

  @Override
  protected double at(int step) {
    double share = (in.at(step) - inLeast.at(step)) / (inMost.at(step) - inLeast.at(step));
    return share * (outMost.at(step) - outLeast.at(step)) + outLeast.at(step);
  }
}
