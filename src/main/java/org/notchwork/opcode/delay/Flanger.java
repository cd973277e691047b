package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;
import org.notchwork.unit.value.Control;

/** flanger: y[n] = v[n - d], linearly interpolated, where v[n] = x[n] + feedback y[n-1]. */
final class Flanger extends Opcode implements SelfContained {
  private final double[] out;
  private final double[] in;
  private final double[] seconds;
  private final Control feedback;
  private final Control longest;
  private final DelayLine line = new DelayLine();
  private double last;

  private Flanger(Call call) {
    super(call);
    out = call.audioOut(0);
    in = call.audio(0);
    seconds = call.audio(1);
    feedback = call.control(2);
    longest = call.control(3);
  }

  static Form form() {
    return Form.of("aOut <- aIn, aSeconds, kFeedback, iLongest=0.5", Flanger::new);
  }

  @Override
  public void init() {
    line.reset(longest.get() * instance.sampleRate());
    last = 0;
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    play(in, seconds, out, from, to);
  }

  @Override
  public void performStrip(Strip strip) {
    for (int period = 0; period < strip.periods(); period++) {
      int start = strip.enter(period);
      play(strip.input(0), strip.input(1), strip.output(0), start, start + strip.ksmps());
    }
  }

  private void play(double[] source, double[] times, double[] target, int from, int to) {
    double sampleRate = instance.sampleRate();
    double gain = feedback.get();
    double y = last;
    for (int i = from; i < to; i++) {
      y = line.pushAndRead(Numbers.flush(source[i] + y * gain), times[i] * sampleRate);
      target[i] = y;
    }
    last = y;
  }
}
