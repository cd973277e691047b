package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * mpulse: single samples, some seconds apart; if that is negative, samples; if it is 0, just one.
 */
final class Impulses extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control interval = call.control("kInterval");
  private final Control delay = call.control("iDelay=0");
  private int wait;

  Impulses(Call call) {
    super(call);
  }

  @Override
  public void init() {
    wait = Numbers.round(delay.get() * instance.sampleRate());
  }

  @Override
  public void perform(int from, int to) {
    Arrays.fill(out, from, to, 0);
    wait = Math.abs(wait);
    if (wait >= instance.ksmps()) {
      wait -= instance.ksmps();
      return;
    }
    double apart = interval.get();
    int samples =
        apart == 0
            ? Integer.MAX_VALUE
            : Numbers.truncate(apart < 0 ? -apart : apart * instance.sampleRate());
    for (int i = from; i < to; i++) {
      if (wait-- == 0) {
        out[i] = amplitude.get();
        wait = samples - 1;
      }
    }
  }
}
