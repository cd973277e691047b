package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * mpulse: single samples, some seconds apart; if that is negative, samples; if it is 0, just one.
 */
final class Impulses extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("kAmplitude");
  private final Signal interval = call.signal("kInterval");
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
    Arrays.fill(out.samples(), from, to, 0);
    for (int start = from; start < to; start += instance.ksmps()) {
      writePeriod(start, Math.min(to, start + instance.ksmps()));
    }
  }

  private void writePeriod(int from, int to) {
    wait = Math.abs(wait);
    if (wait >= instance.ksmps()) {
      wait -= instance.ksmps();
      return;
    }
    double apart = interval.at(from);
    int samples =
        apart == 0
            ? Integer.MAX_VALUE
            : Numbers.truncate(apart < 0 ? -apart : apart * instance.sampleRate());
    for (int i = from; i < to; i++) {
      if (wait-- == 0) {
        out.set(i, amplitude.at(i));
        wait = samples - 1;
      }
    }
  }
}
