package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.toolkit.filter.Processor;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * comb and alpass: a loop whose gain makes it fall by 60 dB in the reverberation time.
 *
 * <p>Quirk, samples as seconds: a loop given in samples still has its gain worked out as if that
 * number were seconds. Quirk, first sample: alpass reads an a-rate time once per block.
 */
final class FeedbackLoop extends Processor {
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
    reverbTime = call.signal(1);
    loopTime = call.control(2);
    skip = call.control(3);
    inSamples = call.control(4);
    this.allpass = allpass;
  }

  static Form comb() {
    return Form.of(
        "aOut <- aIn, kReverbTime, iLoopTime, iSkip=0, iInSamples=0",
        call -> new FeedbackLoop(call, false));
  }

  static Form allpass() {
    return Form.of(
        "aOut <- aIn, xReverbTime, iLoopTime, iSkip=0, iInSamples=0",
        call -> new FeedbackLoop(call, true));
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
    if (reverbTime.at(0) != designedTime) {
      designedTime = reverbTime.at(0);
      gain = Numbers.flush(Math.exp(DelayLine.LOG_OF_DECAY * loopTime.get() / designedTime));
    }
    line.echo(allpass ? DelayLine.Echo.ALLPASS : DelayLine.Echo.COMB, gain, in, out, from, to);
  }
}
