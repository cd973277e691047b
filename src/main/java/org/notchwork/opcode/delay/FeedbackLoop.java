package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * comb and alpass: a loop whose gain makes it fall by 60 dB in the reverberation time. combinv has
 * its zeros where comb has its poles.
 *
 * <p>Quirk, samples as seconds: a loop given in samples still has its gain worked out as if that
 * number were seconds. Quirk, first sample: alpass reads an a-rate time once per block. Quirk,
 * whole blocks: combinv runs through all of a sample-accurate note's first and last.
 */
final class FeedbackLoop extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Signal reverbTime;
  private final Control loopTime;
  private final Control skip;
  private final Control inSamples;
  private final DelayLine.Echo kind;
  private final DelayLine line = new DelayLine();
  private double designedTime;
  private double gain;

  private FeedbackLoop(Call call, DelayLine.Echo kind) {
    super(call);
    reverbTime = call.signal(kind == DelayLine.Echo.ALLPASS ? "xReverbTime" : "kReverbTime");
    loopTime = call.control("iLoopTime");
    skip = call.control("iSkip=0");
    inSamples = call.control("iInSamples=0");
    this.kind = kind;
  }

  static Form form(DelayLine.Echo kind) {
    return Form.of(call -> new FeedbackLoop(call, kind));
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
    if (kind == DelayLine.Echo.INVERSE_COMB) {
      echo(from - lateBy(from), Math.max(to, instance.ksmps()));
    } else {
      echo(from, to);
    }
  }

  private void echo(int from, int to) {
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
