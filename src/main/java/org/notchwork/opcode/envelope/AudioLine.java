package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * line at a-rate, rounded as Csound's vectorised loop rounds it: even and odd samples each advance
 * by two steps. The last bit decides which point is read where a line indexes a table.
 */
final class AudioLine extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Control start = call.control("iStart");
  private final Control seconds = call.control("iDuration");
  private final Control end = call.control("iEnd");
  private double value;
  private double step;

  AudioLine(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double duration = seconds.get();
    if (duration > 0) {
      value = start.get();
      step = (end.get() - value) / duration * (1 / instance.sampleRate());
    }
  }

  @Override
  public void perform(int from, int to) {
    double[] samples = out.samples();
    int ksmps = instance.ksmps();
    for (int i = from; i < to; i += ksmps) {
      writePeriod(samples, i, Math.min(to, i + ksmps));
    }
  }

  private void writePeriod(double[] samples, int from, int to) {
    double even = value;
    double odd = value + step;
    double stride = 2 * step;
    int i = from;
    for (; i + 1 < to; i += 2) {
      samples[i] = even;
      samples[i + 1] = odd;
      even += stride;
      odd += stride;
    }
    if (i < to) {
      samples[i] = value + (i - from) * step;
    }
    value = samples[to - 1] + step;
  }
}
