package org.notchwork.opcode.filter;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** streson: a feedback loop of a delay, a two-point average and an allpass that tunes it finely. */
final class StringResonator extends Opcode {
  private static final double LOWEST_PITCH = 20;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control pitch = call.control("kPitch");
  private final Control feedback = call.control("kFeedback");
  private final DelayLine string = new DelayLine();
  private double lastDriven;
  private double allpassState;

  StringResonator(Call call) {
    super(call);
  }

  @Override
  public void init() {
    string.reset(instance.sampleRate() / LOWEST_PITCH);
    lastDriven = 0;
    allpassState = 0;
  }

  @Override
  public void perform(int from, int to) {
    string.requireInitialised();
    double period = instance.sampleRate() / Math.max(pitch.get(), LOWEST_PITCH);
    int whole = (int) (period - 0.5);
    double fraction = period - (whole + 0.5);
    double coefficient = (1 - fraction) / (1 + fraction);
    double gain = feedback.get();
    double previous = lastDriven;
    double state = allpassState;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double driven = source[i] + string.ago(whole);
      double averaged = (previous + driven) * 0.5;
      double y = state + averaged * coefficient;
      previous = driven;
      state = averaged - y * coefficient;
      target[i] = y;
      string.push(Numbers.flush(y * gain));
    }
    lastDriven = previous;
    allpassState = Numbers.flush(state);
  }
}
