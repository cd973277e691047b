package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** flanger: y[n] = v[n - d], linearly interpolated, where v[n] = x[n] + feedback y[n-1]. */
final class Flanger extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final double[] seconds = call.audio("aSeconds");
  private final Control feedback = call.control("kFeedback");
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
    play(in, seconds, out, from, to);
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
