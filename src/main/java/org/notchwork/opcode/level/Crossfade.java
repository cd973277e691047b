package org.notchwork.opcode.level;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** ntrpol: the value that is as far from one input to the other as a point is along its range. */
final class Crossfade extends AnyRate {
  private final Signal first;
  private final Signal second;
  private final Control point;
  private final Control least;
  private final Control most;
  private final boolean atInit;
  private double perUnit;

  private Crossfade(Call call, boolean atInit) {
    super(call);
    first = call.signal(0);
    second = call.signal(1);
    point = call.control(2);
    least = call.control(3);
    most = call.control(4);
    this.atInit = atInit;
  }

  static List<Form> forms() {
    return List.of(
        Form.initOnly(
            "iOut <- iFirst, iSecond, iPoint, iMin=0, iMax=1", call -> new Crossfade(call, true)),
        Form.of(
            "kOut <- kFirst, kSecond, kPoint, iMin=0, iMax=1", call -> new Crossfade(call, false)),
        Form.of(
            "aOut <- aFirst, aSecond, kPoint, iMin=0, iMax=1", call -> new Crossfade(call, false)));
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
    double along = point.get() - least.get();
    double share = atInit ? along / (most.get() - least.get()) : along * perUnit;
    return share * (second.at(sample) - first.at(sample)) + first.at(sample);
  }
}
