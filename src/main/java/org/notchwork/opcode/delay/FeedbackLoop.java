package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * comb and alpass: a loop whose gain makes it fall by 60 dB in the reverberation time.
 *
 * <p>Quirk, samples as seconds: a loop given in samples still has its gain worked out as if that
 * number were seconds. Quirk, first sample: alpass reads an a-rate time once per block.
 */
final class FeedbackLoop extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Signal reverbTime;
  private final Control loopTime;
  private final Control skip;
  private final Control inSamples;
  private final boolean allpass;
  private final DelayLine line = new DelayLine();
  private double designedTime;
  private double gain;

  private FeedbackLoop(Call call, boolean allpass) {
    super(call);
    reverbTime = call.signal(allpass ? "xReverbTime" : "kReverbTime");
    loopTime = call.control("iLoopTime");
    skip = call.control("iSkip=0");
    inSamples = call.control("iInSamples=0");
    this.allpass = allpass;
  }

  static Form comb() {
    return Form.of(call -> new FeedbackLoop(call, false));
  }

  static Form allpass() {
    return Form.of(call -> new FeedbackLoop(call, true));
  }

  @Override
  public void init() {
    double length = Math.rint(loopTime.get() * (inSamples.get() == 0 ? instance.sampleRate() : 1));
    if (skip.get() == 0 || line.length() == 0 || length != line.length()) {
      line.reset(length);
      designedTime = 0;
      gain = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    DelayLine.Echo kind = allpass ? DelayLine.Echo.ALLPASS : DelayLine.Echo.COMB;
    int stride = reverbTime.varies() ? instance.ksmps() : to - from;
    for (int start = from; start < to; start += stride) {
      double time = reverbTime.at(start - lateBy(start));
      if (time != designedTime) {
        designedTime = time;
        gain = Numbers.flush(Math.exp(DelayLine.LOG_OF_DECAY * loopTime.get() / time));
      }
      line.echo(kind, gain, in.samples(), out.samples(), start, Math.min(start + stride, to));
    }
  }
}
