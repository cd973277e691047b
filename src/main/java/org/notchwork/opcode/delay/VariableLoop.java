package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * vcomb and valpass: comb and alpass, with a loop that may vary in whole samples. A loop time that
 * is negative, too long or 0 counts as the longest.
 *
 * <p>Quirk, samples as seconds: a loop given in samples still has its gain worked out as if that
 * number were seconds. Quirk, deaf in place: vcomb writes its output before it reads its input.
 * Quirk, shifted times: in a note's late first block, vcomb reads them from the block's start.
 */
final class VariableLoop extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Control reverbTime = call.control("kReverbTime");
  private final Signal loopTime = call.signal("xLoopTime");
  private final Control longestTime = call.control("iLongest");
  private final Control skip = call.control("iSkip=0");
  private final Control inSamples = call.control("iInSamples=0");
  private final boolean allpass;
  private final DelayLine line = new DelayLine();
  private double samplesPerUnit;
  private int longest;
  private double designedReverb;
  private double designedLoop;
  private double gain;

  private VariableLoop(Call call, boolean allpass) {
    super(call);
    this.allpass = allpass;
  }

  static Form form(boolean allpass) {
    return Form.of(call -> new VariableLoop(call, allpass));
  }

  @Override
  public void init() {
    samplesPerUnit = inSamples.get() == 0 ? instance.sampleRate() : 1;
    double samples = longestTime.get() * samplesPerUnit;
    double length = inSamples.get() == 0 ? Math.floor(samples) : Math.rint(samples);
    if (skip.get() == 0 || line.length() == 0 || length != line.length()) {
      line.reset(length);
    }
    longest = (int) samples;
    designedReverb = 0;
    designedLoop = 0;
    gain = 0;
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    int shift = allpass ? 0 : from;
    int tap = 0;
    for (int i = from; i < to; i++) {
      tap = i == from || loopTime.isAudio() ? retime(loopTime.at(i - shift)) : line.after(tap);
      double delayed = line.at(tap);
      if (allpass) {
        double fed = gain * delayed + in[i];
        line.push(Numbers.flush(fed));
        out[i] = delayed - gain * fed;
      } else {
        out[i] = delayed;
        line.push(Numbers.flush(gain * delayed + in[i]));
      }
    }
  }

  /** Sets the gain, and returns where in the line to read. */
  private int retime(double time) {
    if (time != designedLoop || reverbTime.get() != designedReverb) {
      designedLoop = time;
      designedReverb = reverbTime.get();
      gain = Numbers.flush(Math.pow(0.001, time / designedReverb));
    }
    int samples = (int) (time * samplesPerUnit);
    int tap = line.position() - (samples < 0 || samples > longest ? longest : samples);
    return tap < 0 ? tap + longest : tap;
  }
}
