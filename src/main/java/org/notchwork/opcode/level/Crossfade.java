package org.notchwork.opcode.level;

import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** ntrpol: the value that is as far from one input to the other as a point is along its range. */
final class Crossfade extends AnyRate {
  private final Signal first = call.signal("#First");
  private final Signal second = call.signal("#Second");
  private final Signal point = call.signal("?Point");
  private final Control least = call.control("iMin=0");
  private final Control most = call.control("iMax=1");
  private final boolean atInit = call.outputType(0) == Type.INIT;
  private double perUnit;

  Crossfade(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    if (!atInit && most.get() == least.get()) {
      throw new Fault("the two ends of the range are the same");
    }
    perUnit = 1 / (most.get() - least.get());
  }

  @Override
  protected double at(int sample) {
    double along = point.at(sample) - least.get();
    double share = atInit ? along / (most.get() - least.get()) : along * perUnit;
    return share * (second.at(sample) - first.at(sample)) + first.at(sample);
  }
}
