package org.notchwork.opcode.random;

import java.util.List;
import java.util.function.Function;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * randomh and randomi. The mode says how to start: at the least value, a given one, or at random.
 */
final class RangeSteps extends RandomSteps {
  private final RandomSources sources;
  private final Control least;
  private final Control most;
  private final Signal frequency;
  private final Control mode;
  private final Control first;
  private final Control range = new Control(0);
  private final Signal scale = new Signal(range);

  private RangeSteps(Call call, boolean joins) {
    super(call, joins);
    sources = call.writes(RandomSources.KEY);
    least = call.control(0);
    most = call.control(1);
    frequency = call.signal(2);
    mode = call.control(3);
    first = call.control(4);
  }

  static List<Form> forms(boolean joins) {
    Function<Call, Opcode> factory = call -> new RangeSteps(call, joins);
    return List.of(
        Form.of("aOut <- kLeast, kMost, xFrequency, iMode=0, iFirst=0", factory),
        Form.of("kOut <- kLeast, kMost, kFrequency, iMode=0, iFirst=0", factory));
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
    if (frequency.isAudio()
        || !fillSteadily(out, start, end, frequency.at(0), scale, least.get())) {
      super.fill(out, start, end);
    }
  }

  @Override
  protected double at(int sample) {
    return step(frequency.at(fromBlockStart(sample))) * (most.get() - least.get()) + least.get();
  }
}
