package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * line at a-rate, rounded as Csound's vectorised loop rounds it: even and odd samples each advance
 * by two steps. The last bit decides which point is read where a line indexes a table.
 */
final class AudioLine extends Opcode {
  private final double[] out;
  private final Control[] inputs;
  private double value;
  private double step;

  AudioLine(Call call) {
    super(call);
    out = call.audioOut(0);
    inputs = call.controls(0);
  }

  @Override
  public void init() {
    double duration = inputs[1].get();
    if (duration > 0) {
      value = inputs[0].get();
      step = (inputs[2].get() - value) / duration * (1 / instance.sampleRate());
    }
  }

  @Override
  public void perform(int from, int to) {
    double even = value;
    double odd = value + step;
    double stride = 2 * step;
    int i = from;
    for (; i + 1 < to; i += 2) {
      out[i] = even;
      out[i + 1] = odd;
      even += stride;
      odd += stride;
    }
    if (i < to) {
      out[i] = value + (i - from) * step;
    }
    if (from < to) {
      value = out[to - 1] + step;
    }
  }
}
