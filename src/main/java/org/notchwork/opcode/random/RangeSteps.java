package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * randomh and randomi. The mode says how to start: at the least value, a given one, or at random.
 */
final class RangeSteps extends RandomSteps {
  private final Control least = call.control("kLeast");
  private final Control most = call.control("kMost");
  private final Signal frequency = call.signal("~Frequency");
  private final Control mode = call.control("iMode=0");
  private final Control first = call.control("iFirst=0");
  private final RandomSources sources = call.writes(RandomSources.KEY);
  private final Control range = new Control(0);
  private final Signal scale = new Signal(range);

  RangeSteps(Call call, boolean joins) {
    super(call, joins);
  }

  @Override
  protected void start() {
    int how = (int) mode.get();
    double span = most.get() - least.get();
    phase = 0;
    from = how == 3 ? draw() : how == 2 && span != 0 ? (first.get() - least.get()) / span : 0;
    to = joins && how >= 1 && how <= 3 ? draw() : 0;
  }

  @Override
  double draw() {
    return sources.unipolar();
  }

  @Override
  protected void fill(double[] out, int start, int end) {
    range.set(most.get() - least.get());
    if (frequency.varies()
        || !fillSteadily(out, start, end, frequency.at(start), scale, least.get())) {
      super.fill(out, start, end);
    }
  }

  @Override
  protected double at(int sample) {
    return step(frequency.at(fromBlockStart(sample))) * (most.get() - least.get()) + least.get();
  }
}
