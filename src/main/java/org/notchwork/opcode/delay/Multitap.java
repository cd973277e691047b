package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * multitap: a weighted sum of delayed inputs.
 *
 * <p>Quirk, early taps: each is one sample short, and a time of 0 reads the longest tap.
 */
final class Multitap extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control[] timesAndGains = call.controls("iSecondsAndGain...");
  private final int[] ages;
  private final DelayLine line = new DelayLine();

  Multitap(Call call) {
    super(call);
    ages = new int[timesAndGains.length / 2];
  }

  @Override
  public void init() {
    if (timesAndGains.length % 2 != 0) {
      throw new Fault("each tap needs both a time and a gain");
    }
    int longest = 0;
    for (int tap = 0; tap < ages.length; tap++) {
      ages[tap] = (int) (timesAndGains[2 * tap].get() * instance.sampleRate());
      if (ages[tap] < 0) {
        throw new Fault("the time of tap " + (tap + 1) + " is negative");
      }
      longest = Math.max(longest, ages[tap]);
    }
    line.reset(longest);
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      line.push(source[i]);
      double sum = 0;
      for (int tap = 0; tap < ages.length; tap++) {
        sum += line.ago(ages[tap]) * timesAndGains[2 * tap + 1].get();
      }
      target[i] = sum;
    }
  }
}
