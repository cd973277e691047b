package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** flanger: y[n] = v[n - d], linearly interpolated, where v[n] = x[n] + feedback y[n-1]. */
final class Flanger extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Signal seconds = call.signal("aSeconds");
  private final Signal feedback = call.signal("kFeedback");
  private final Control longest = call.control("iLongest=0.5");
  private final DelayLine line = new DelayLine();
  private double last;

  Flanger(Call call) {
    super(call);
  }

  @Override
  public void init() {
    line.reset(longest.get() * instance.sampleRate());
    last = 0;
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    double[] source = in.samples();
    double[] times = seconds.samples();
    double[] target = out.samples();
    double sampleRate = instance.sampleRate();

    double y = last;
    for (int i = from; i < to; i++) {
      y = line.pushAndRead(Numbers.flush(source[i] + y * feedback.at(i)), times[i] * sampleRate);
      target[i] = y;
    }
    last = y;
  }
}
